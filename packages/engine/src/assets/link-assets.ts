import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { FlowItem } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import type { SlotEntry, SourceRecord } from "../load/records.ts";
import type { MountContents } from "../plan/mount-contents.ts";
import { configModule } from "../setup/config-file.ts";
import type { Setup } from "../setup/setup.ts";
import type { SiteAssets } from "./site-assets.ts";

type Plugin = Provided<{ readonly assets?: readonly URL[] | undefined }>;

/** Runs `work` for a plugin. A failure is reported, and gives nothing. */
type Attempt = <Result>(provider: string, work: () => Result) => Result | undefined;

/** The stylesheets that a plugin's package, a local plugin or the configuration imports. */
function importedStylesheets(module: string, { workerSetup, packageStylesheets, options }: Setup): URL[] {
  const folder = options.config?.file ? dirname(options.config.file) : options.srcDir;
  const files = packageStylesheets.get(module) ?? workerSetup.bundle?.stylesheets[resolve(folder, module)];
  return files?.map((file) => pathToFileURL(file)) ?? [];
}

/**
 * Asks for the assets of a mount's plugins and sources. Each article's tags join its slots. The result is for the head
 * of every page: the tags of the layout's assets, and then those of each extension's.
 */
export function linkAssets(contents: MountContents, setup: Setup, assets: SiteAssets, attempt: Attempt): FlowItem[] {
  const { mount, articles, files } = contents;
  const tagsOf = (record: SourceRecord): SlotEntry[] =>
    record.assets?.map((used) => ["head", used.plugin, assets.useRecorded(used.files, used.island).tags]) ?? [];
  attempt("@kitchensink/engine", () => {
    for (const entry of articles)
      if (entry.record.assets) entry.slots = [...tagsOf(entry.record), ...(entry.slots ?? [])];
    for (const { record } of files) tagsOf(record);
  });

  const config: Plugin = { provider: configModule(setup.options) ?? "", definition: {} };
  const plugins: Plugin[] = [mount.registry.layout, ...mount.registry.extensions, config];
  const tags = plugins.flatMap(({ definition, provider }) =>
    [importedStylesheets(provider, setup), definition.assets ?? []]
      .filter((list) => list.length > 0)
      .flatMap((list) => attempt(provider, () => assets.use(list).tags) ?? []),
  );
  return [...new Set(tags)];
}
