import { type Diagnostic, isPage, readHtml, shared } from "@kitchensink/core";
import type { SiteAssets } from "../assets/site-assets.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import type { Dependency } from "../load/records.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { ListedIsland } from "./listed-island.ts";

/** Loads the islands that the plugins of all mounts list, and asks for their scripts. `undefined` where none does. */
export async function loadListedIslands(
  { setup, islands }: PluginRunner,
  assets: SiteAssets,
  depend: (dependency: Dependency) => void,
  diagnostics: Diagnostic[],
): Promise<readonly ListedIsland[] | undefined> {
  const listed = new Map<string, ListedIsland>();
  for (const { definition, provider } of setup.mounts.flatMap(({ registry }) => [
    registry.layout,
    ...registry.extensions,
  ])) {
    for (const module of definition.islands ?? []) {
      try {
        const file = islands.fileOf(module);
        if (listed.has(file)) continue;
        const island = await islands.load(file, depend);
        islands.listed.set(file, island);
        listed.set(file, { file, id: island.id, tags: assets.useRecorded([file], island.id).tags });
      } catch (error) {
        diagnostics.push(...diagnose(error, provider).map((found) => ({ plugin: provider, ...found })));
      }
    }
  }
  return listed.size > 0 ? shared([...listed.values()]) : undefined;
}

/** Makes an output with the listed islands at hand. A page gets the tags of those that it shows, and of no other. */
export async function withListedIslands(
  { islands }: PluginRunner,
  listed: readonly ListedIsland[],
  destination: string,
  make: () => Promise<string | Uint8Array>,
): Promise<string | Uint8Array> {
  for (const { file, id } of listed) {
    if (islands.listed.get(file)?.id !== id) islands.listed.set(file, await islands.load(file));
  }
  const page = await make();
  if (typeof page !== "string" || !isPage(destination)) return page;
  const wanted = listed.filter(({ id }) => page.includes(` data-island="${id}"`)).map(({ tags }) => readHtml(tags));
  // A section of the page may have linked the same island.
  const tags = wanted.filter((markup) => !page.includes(markup)).join("");
  return page.replace(/<\/head>|$/i, (end) => tags + end);
}
