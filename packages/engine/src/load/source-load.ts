import {
  type Diagnostic,
  type Directives,
  LIMITS,
  type LoadedSection,
  type PageContext,
  type ParsedProse,
  type Prose,
  type ProseOptions,
  rawHtml,
  renderMarkup,
  type Section,
  SiteError,
} from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import type { ComponentChildren } from "preact";
import type { FileDigests } from "../cache/file-digests.ts";
import { lazyField } from "../data/lazy-field.ts";
import { asWarning, diagnose, Failure, type Locate } from "../diagnostics/from-error.ts";
import type { IslandsByFile } from "../islands/island-modules.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Mount } from "../setup/setup.ts";
import { ArticleParts } from "./article-parts.ts";
import { recordedFacts } from "./build-facts.ts";
import { CostlyResults } from "./costly-results.ts";
import { DataFiles } from "./data-files.ts";
import { readRecorded, variableDependency } from "./dependencies.ts";
import { PageAdditions } from "./page-additions.ts";
import { innerScope, type ProseScope } from "./prose-scope.ts";
import type { Dependency, LoadJob, SourceFile } from "./records.ts";
import { findProseFormat } from "./section-lookup.ts";
import { SectionTypes } from "./section-types.ts";
import { addBasePath } from "./shown-markup.ts";
import { UniqueIds } from "./unique-ids.ts";

const withText = lazyField("text");

/** Gives the directives of one piece of prose. It is passed in, since sections hold prose and prose holds sections. */
type DirectivesClass = new (load: SourceLoad, scope: ProseScope) => Directives;

const OUTSIDE_SECTIONS = { depth: 0 };

/** One file while it loads: what plugins may ask for, and the note of all that they did. */
export class SourceLoad {
  readonly runner: PluginRunner;
  readonly mount: Mount;
  readonly file: SourceFile;
  readonly diagnostics: Diagnostic[] = [];
  readonly dependencies = new Map<string, Dependency>();
  readonly additions: PageAdditions;
  readonly earlier: LoadedSection[] = [];
  readonly article: ArticleParts = new ArticleParts();
  readonly types: SectionTypes;
  readonly costly: CostlyResults;
  sections: readonly Section[] = [];
  isVolatile = false;
  readonly #digests: FileDigests;
  readonly #memos = new Map<object | symbol, unknown>();
  readonly #ids: UniqueIds;
  readonly #Directives: DirectivesClass;

  constructor(runner: PluginRunner, mount: Mount, file: LoadJob, digests: FileDigests, directives: DirectivesClass) {
    this.runner = runner;
    this.mount = mount;
    this.file = file;
    this.additions = new PageAdditions(mount.registry, runner.setup.build.srcDir);
    this.costly = new CostlyResults(runner.store, file.costly ?? {}, this.diagnostics);
    this.#digests = digests;
    this.#ids = new UniqueIds(mount.registry.layout.definition.reservedIds);
    this.#Directives = directives;
    this.types = new SectionTypes(runner.setup, mount, (dependency) => this.#depend(dependency));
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

  contextFor(
    plugin: Provided<unknown>,
    locate: Locate,
    within: Omit<ProseScope, "locate"> = OUTSIDE_SECTIONS,
  ): PageContext {
    const { runner, mount, file } = this;
    const depend = (dependency: Dependency): void => this.#depend(dependency);
    // Spelt out, since this runs for every section, and V8 is slow to add a field to a spread copy.
    const scope: ProseScope = { locate, start: within.start, owner: within.owner, depth: within.depth };
    return {
      path: file.path,
      source: file.source,
      prefix: mount.prefix,
      settings: mount.settings,
      lang: (this.article.fields.lang as string | undefined) ?? mount.settings.lang,
      build: this.#memo(SourceLoad, () => recordedFacts(runner.setup.build, depend)),
      syntax: mount.registry.syntax,
      directives: new this.#Directives(this, scope),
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
      prose: (text, options = {}) => this.prose(text, options, plugin, innerScope(text, options, scope)),
      memo: (key, create) => this.#memo(key, create),
      costly: (key, make) => this.costly.get(plugin.provider, key, make),
      uniqueId: (id) => this.#ids.take(id),
      useAssets: (files) => this.additions.useAssets(files, plugin),
      addToSlot: (slot, item) => this.additions.addToSlot(slot, item, plugin),
    };
  }

  /** Parses prose for a plugin. The directives in it go through their section types. */
  async prose(text: string, options: ProseOptions, plugin: Provided<unknown>, scope: ProseScope): Promise<Prose> {
    if (scope.depth > LIMITS.nesting) {
      const hint = "a directive must not give itself back";
      throw new SiteError(`directives nest deeper than the limit of ${LIMITS.nesting}`, { hint });
    }
    const format = findProseFormat(options.format, this.mount.registry);
    const context = this.contextFor(plugin, scope.locate, scope);
    return this.finishProse(
      await this.call(format, scope.locate, () => format.definition.render(text, context, options)),
    );
  }

  finishProse(parsed: ParsedProse): Prose {
    const html = rawHtml(addBasePath(parsed.html, this.runner.setup.basePath));
    return withText({ html, facts: parsed.facts }, () => parsed.text);
  }

  /** Draws what a plugin rendered. The islands in it are loaded, and their scripts linked from the page. */
  async draw(children: ComponentChildren, plugin: Provided<unknown>): Promise<string> {
    const islands = this.#memo(this.runner.islands, (): IslandsByFile => new Map());
    const markup = await this.runner.islands.drawSection(
      () => renderMarkup(children),
      islands,
      (dependency) => this.#depend(dependency),
    );
    for (const [file, { id }] of islands) this.additions.useIsland(id, file, plugin);
    return markup;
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
}
