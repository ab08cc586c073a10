import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Awaitable, copy, type Diagnostic, type Target } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Mount } from "../setup/setup.ts";
import { checkArticleLayouts } from "./article-layouts.ts";
import type { DraftSite } from "./create-site.ts";
import { fillSlots } from "./fill-slots.ts";
import type { MountContents } from "./mount-contents.ts";
import { type PlannedTarget, toPlanned } from "./planned-target.ts";

/** The files that sections brought. Another mount may bring the same ones. */
function assetTargets({ articles, files }: MountContents, srcDir: string): Target[] {
  const assets = new Map<string, string>();
  for (const { record } of [...articles, ...files]) {
    for (const { destination, file } of record.assets ?? []) assets.set(destination, file);
  }
  return [...assets].map(([destination, file]) => ({
    destination,
    productionRule: copy(pathToFileURL(resolve(srcDir, file))),
    summary: { kind: "asset" },
    fallback: true,
  }));
}

/** Calls the layout, the file types and the extensions of one mount. A plugin that fails is reported, and skipped. */
export class MountPlanner {
  readonly mount: Mount;
  readonly site: DraftSite;
  readonly #runner: PluginRunner;
  readonly #contents: MountContents;
  readonly #diagnostics: Diagnostic[];

  constructor(runner: PluginRunner, contents: MountContents, site: DraftSite, diagnostics: Diagnostic[]) {
    this.mount = contents.mount;
    this.site = site;
    this.#runner = runner;
    this.#contents = contents;
    this.#diagnostics = diagnostics;
    diagnostics.push(...checkArticleLayouts(runner, contents));
  }

  fillSlots(): void {
    const { extensions } = this.mount.registry;
    this.site.slots = fillSlots(this.#contents, this.site, (index, hook) => {
      const extension = extensions[index];
      return extension && this.#attempt(extension.provider, () => hook(extension.definition));
    });
  }

  async addTargets(targets: PlannedTarget[]): Promise<void> {
    const { mount, site } = this;
    const { layout, extensions } = mount.registry;
    function add(provider: string, made: readonly Target[] | undefined): void {
      for (const target of made ?? []) targets.push(toPlanned(target, mount, provider));
    }
    const collect = async (provider: string, make: () => Awaitable<readonly Target[] | undefined>): Promise<void> =>
      this.#attempt(provider, async () => add(provider, await make()));

    await collect(layout.provider, () => layout.definition.siteTargets(mount.prefix, mount.meta, site));
    for (const { file, type } of this.#contents.files) {
      this.#attempt(type.provider, () => add(type.provider, type.definition.targets?.(file, site)), file.source);
    }
    for (const { definition, provider } of extensions) {
      await collect(provider, () => definition.siteTargets?.(mount.prefix, site));
    }
    add("@kitchensink/engine", assetTargets(this.#contents, this.#runner.setup.build.srcDir));
  }

  #attempt<Result>(provider: string, work: () => Result, source?: string): Result | undefined {
    const report = (error: unknown): undefined =>
      void this.#diagnostics.push(...diagnose(error, provider, () => (source ? { file: source } : undefined)));
    try {
      const result = this.#runner.stopwatch.time(provider, work);
      return result instanceof Promise ? (result.catch(report) as Result) : result;
    } catch (error) {
      return report(error);
    }
  }
}
