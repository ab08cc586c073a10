import type { Awaitable, Diagnostic, IndexEntry, Target } from "@kitchensink/core";
import { linkAssets } from "../assets/link-assets.ts";
import type { SiteAssets } from "../assets/site-assets.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Mount } from "../setup/setup.ts";
import { checkArticleLayouts } from "./article-layouts.ts";
import type { DraftSite } from "./create-site.ts";
import { fillSlots } from "./fill-slots.ts";
import type { MountContents } from "./mount-contents.ts";
import { type PlannedTarget, toPlanned } from "./planned-target.ts";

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

  async amendArticles(): Promise<void> {
    for (const { definition, provider } of this.mount.registry.extensions) {
      if (!definition.amendArticles) continue;
      await this.#attempt(provider, async () => {
        const amend = await definition.amendArticles?.(this.site);
        for (const { article } of amend ? this.#contents.articles : []) {
          const { updated = article.updated, previewImage = article.previewImage } = amend?.(article) ?? {};
          Object.assign(article, { updated, previewImage });
        }
      });
    }
  }

  fillSlots(assets: SiteAssets): void {
    const { extensions } = this.mount.registry;
    const head = linkAssets(this.#contents, this.#runner.setup, assets, (provider, use) =>
      this.#attempt(provider, use),
    );
    this.site.slots = fillSlots(this.#contents, this.site, { head }, (index, hook) => {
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
  }

  indexTargets(entries: readonly IndexEntry[]): PlannedTarget[] {
    const { mount, site } = this;
    return mount.registry.extensions.flatMap(({ definition, provider }) => {
      const plan = () => definition.indexTargets?.(entries, site).map((target) => toPlanned(target, mount, provider));
      return this.#attempt(provider, plan) ?? [];
    });
  }

  addLateTargets(targets: PlannedTarget[]): void {
    for (const { file, type } of this.#contents.files) {
      const make = (): PlannedTarget[] | undefined =>
        type.definition.lateTargets?.(file).map((target) => toPlanned(target, this.mount, type.provider));
      targets.push(...(this.#attempt(type.provider, make, file.source) ?? []));
    }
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
