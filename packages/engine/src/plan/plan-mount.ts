import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type Awaitable,
  copy,
  type Diagnostic,
  type PageProps,
  type Renderer,
  type Site,
  shared,
  type Target,
} from "@kitchensink/core";
import { BarePage } from "@kitchensink/core/host";
import { diagnose } from "../diagnostics/from-error.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { checkArticleLayouts } from "./article-layouts.ts";
import { fillSlots } from "./fill-slots.ts";
import type { MountContents } from "./mount-contents.ts";
import { type PlannedTarget, toPlanned } from "./planned-target.ts";

type DraftSite = { -readonly [Key in keyof Site]: Site[Key] };

function createSite(
  { setup }: PluginRunner,
  { mount, articles, files }: MountContents,
  diagnostics: Diagnostic[],
): DraftSite {
  const layout = mount.registry.layout.definition;
  const page = (layout.page ?? BarePage) as Renderer<PageProps>;
  let frame: { readonly data: unknown } | undefined;
  const site: DraftSite = {
    prefix: mount.prefix,
    isRoot: mount.index === 0,
    mounts: setup.mounts.map(({ prefix, title }) => ({ prefix, title })),
    settings: mount.settings,
    articles: articles.map(({ article }) => article),
    files: files.map(({ file }) => file),
    slots: {},
    page(request) {
      if (!frame) {
        const data = layout.frameData?.(mount.prefix, mount.meta, site);
        frame = { data: typeof data === "object" && data !== null ? shared(data) : data };
      }
      return page({ ...request, slots: request.slots ?? site.slots, frame: frame.data });
    },
    report: (diagnostic) => void diagnostics.push(diagnostic),
  };
  return site;
}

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

/** Asks the layout, the file types and the extensions of one mount for their targets. */
export async function planMount(
  runner: PluginRunner,
  contents: MountContents,
  targets: PlannedTarget[],
  diagnostics: Diagnostic[],
): Promise<Site> {
  const { mount } = contents;
  const { layout, extensions } = mount.registry;
  const site = createSite(runner, contents, diagnostics);
  diagnostics.push(...checkArticleLayouts(runner, contents));

  function attempt<Result>(provider: string, work: () => Result, source?: string): Result | undefined {
    const report = (error: unknown): undefined =>
      void diagnostics.push(...diagnose(error, provider, () => (source ? { file: source } : undefined)));
    try {
      const result = runner.stopwatch.time(provider, work);
      return result instanceof Promise ? (result.catch(report) as Result) : result;
    } catch (error) {
      return report(error);
    }
  }
  function add(provider: string, made: readonly Target[] | undefined): void {
    for (const target of made ?? []) targets.push(toPlanned(target, mount, provider));
  }
  async function collect(provider: string, make: () => Awaitable<readonly Target[] | undefined>): Promise<void> {
    await attempt(provider, async () => add(provider, await make()));
  }

  site.slots = fillSlots(contents, site, (index, hook) => {
    const extension = extensions[index];
    return extension && attempt(extension.provider, () => hook(extension.definition));
  });
  await collect(layout.provider, () => layout.definition.siteTargets(mount.prefix, mount.meta, site));
  for (const { file, type } of contents.files) {
    attempt(type.provider, () => add(type.provider, type.definition.targets?.(file, site)), file.source);
  }
  for (const { definition, provider } of extensions)
    await collect(provider, () => definition.siteTargets?.(mount.prefix, site));
  add("@kitchensink/engine", assetTargets(contents, runner.setup.build.srcDir));
  return site;
}
