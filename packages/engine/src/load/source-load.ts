import { fileURLToPath } from "node:url";
import {
  type Diagnostic,
  type FlowItem,
  isRootRelative,
  type LoadedSection,
  type PageContext,
  type Prose,
  type ProseOptions,
  rawHtml,
  rewriteUrls,
  type Section,
  SiteError,
  type SlotName,
  url,
} from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import type { FileDigests } from "../cache/file-digests.ts";
import { lazyField } from "../data/lazy-field.ts";
import { asWarning, diagnose, Failure, type Locate } from "../diagnostics/from-error.ts";
import { pathFrom } from "../files/paths.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Mount } from "../setup/setup.ts";
import { recordedFacts } from "./build-facts.ts";
import { DataFiles } from "./data-files.ts";
import { readRecorded, variableDependency } from "./dependencies.ts";
import type { Dependency, SlotEntry, SourceFile, UsedAssets } from "./records.ts";

const withText = lazyField("text");

/** One file while it loads: what plugins may ask for, and the note of all that they did. */
export class SourceLoad {
  readonly runner: PluginRunner;
  readonly mount: Mount;
  readonly file: SourceFile;
  readonly diagnostics: Diagnostic[] = [];
  readonly dependencies = new Map<string, Dependency>();
  readonly assets = new Map<string, UsedAssets>();
  readonly earlier: LoadedSection[] = [];
  sections: readonly Section[] = [];
  isVolatile = false;
  readonly #digests: FileDigests;
  readonly #slots: (readonly [SlotName, Provided<unknown>, FlowItem | (() => FlowItem)])[] = [];
  readonly #memos = new Map<object | symbol, unknown>();
  /** For each id in use, the next number to try after it. */
  readonly #ids: Map<string, number>;

  constructor(runner: PluginRunner, mount: Mount, file: SourceFile, digests: FileDigests) {
    this.runner = runner;
    this.mount = mount;
    this.file = file;
    this.#digests = digests;
    this.#ids = new Map(mount.registry.layout.definition.reservedIds?.map((id) => [id, 1]));
  }

  /** Runs a plugin's code. Whatever it throws comes out as a `Failure` that names the plugin and the place. */
  async call<Result>(
    { provider }: Provided<unknown>,
    locate: Locate,
    work: () => Result | Promise<Result>,
  ): Promise<Result> {
    try {
      return await this.runner.stopwatch.time(provider, work);
    } catch (error) {
      throw new Failure(diagnose(error, provider, locate));
    }
  }

  warn(warning: SiteError, locate: Locate): void {
    this.diagnostics.push(...diagnose(warning, undefined, locate).map(asWarning));
  }

  contextFor(plugin: Provided<unknown>, locate: Locate): PageContext {
    const { runner, mount, file } = this;
    const depend = (dependency: Dependency): void => this.#depend(dependency);
    const context: PageContext = {
      path: file.path,
      source: file.source,
      prefix: mount.prefix,
      settings: mount.settings,
      build: this.#memo(SourceLoad, () => recordedFacts(runner.setup.build, depend)),
      syntax: mount.registry.syntax,
      sections: this.sections,
      earlier: this.earlier,
      readFile: (path) => readRecorded(path, runner.setup, depend),
      data: () => this.#memo(DataFiles, () => runner.dataFiles.open({ mount, digests: this.#digests, depend })),
      readVariable: (name) => this.#readVariable(name),
      volatile: () => {
        this.isVolatile = true;
      },
      store: (contents) => runner.store.put(contents),
      warn: (message, details) => this.warn(new SiteError(message, details), locate),
      // An offset in such text is no place in the section's body.
      prose: (text, options = {}) => this.prose(text, options, context, () => locate({})),
      memo: (key, create) => this.#memo(key, create),
      uniqueId: (id) => this.#uniqueId(id),
      useAssets: (files) => this.#useAssets(files, plugin),
      addToSlot: (slot, item) => void this.#slots.push([slot, plugin, item]),
    };
    return context;
  }

  async prose(text: string, options: ProseOptions, context: PageContext, locate: Locate): Promise<Prose> {
    const name = options.format ?? "cmark";
    const format = this.mount.registry.formats.get(name);
    const definition = format?.definition;
    if (!format || definition?.kind !== "prose") throw new SiteError(`"${name}" is not a format of prose`);
    const parsed = await this.call(format, locate, () => definition.render(text, context, options));
    const withBasePath = (link: string): string | undefined => (isRootRelative(link) ? url(link) : undefined);
    const html = rawHtml(this.runner.setup.basePath ? rewriteUrls(parsed.html, withBasePath) : parsed.html);
    return withText({ html, facts: parsed.facts }, () => parsed.text);
  }

  /** What plugins put in slots. Call it last. */
  async slots(locate: Locate): Promise<SlotEntry[]> {
    const entries: SlotEntry[] = [];
    for (const [slot, plugin, item] of this.#slots) {
      const made = typeof item === "function" ? await this.call(plugin, locate, item) : item;
      entries.push([slot, this.#placeOf(plugin), made]);
    }
    return entries;
  }

  #depend(dependency: Dependency): void {
    this.dependencies.set(`${dependency[0]} ${dependency[1]}`, dependency);
  }

  #readVariable(name: string): string | undefined {
    if (this.runner.setup.build.untrusted) {
      throw new SiteError(`--untrusted reads no variable, such as ${name}`, { hint: "pass the value with --var" });
    }
    this.#depend(variableDependency(name));
    return process.env[name];
  }

  #memo<Value>(key: object | symbol, create: () => Value): Value {
    if (!this.#memos.has(key)) this.#memos.set(key, create());
    return this.#memos.get(key) as Value;
  }

  #uniqueId(wanted: string): string {
    let id = wanted;
    let count = this.#ids.get(wanted) ?? 1;
    while (this.#ids.has(id)) id = `${wanted}-${count++}`;
    this.#ids.set(wanted, count).set(id, id === wanted ? count : 1);
    return id;
  }

  #useAssets(files: readonly URL[], plugin: Provided<unknown>): void {
    const key = files.join();
    if (this.assets.has(key)) return;
    const paths = files.map((file) => pathFrom(this.runner.setup.build.srcDir, fileURLToPath(file)));
    this.assets.set(key, { files: paths, plugin: this.#placeOf(plugin) });
  }

  /** A plugin's place among the mount's extensions. The layout comes after them. */
  #placeOf(plugin: Provided<unknown>): number {
    const { extensions } = this.mount.registry;
    const index = extensions.findIndex(({ provider }) => provider === plugin.provider);
    return index < 0 ? extensions.length : index;
  }
}
