import { type ExtensionChoice, isRootRelative, rewriteUrls } from "@kitchensink/core";
import { buildFaults, hiddenReadFaults, rebuildFaults } from "./cache-faults.ts";
import { sampleFiles } from "./sample-files.ts";
import type { Files, SiteSpec } from "./site-spec.ts";
import { createSlotProbe } from "./slot-probe.ts";
import { buildSite } from "./test-site.ts";

/** The extension that `checkExtension` tries, and the site to try it on. */
export interface ExtensionSpec extends Omit<SiteSpec, "files"> {
  readonly extension: ExtensionChoice;
  /** Articles that use the extension's sections, formats or file types. Default: a few that use none. */
  readonly files?: Files;
}

const BASE_PATH = "/base-path";
const MOUNT = "second-mount";

/** Builds the site under a base path, and with its files in a second mount too. */
async function placementFaults(spec: SiteSpec): Promise<string[]> {
  const copies = Object.entries(spec.files).map(([path, contents]) => [`${MOUNT}/${path}`, contents]);
  const mounts = [...((spec.config?.mounts as unknown[]) ?? []), { at: `/${MOUNT}/`, source: MOUNT }];
  const site = await buildSite({
    ...spec,
    files: { ...spec.files, ...Object.fromEntries(copies) },
    config: { ...spec.config, basePath: BASE_PATH, mounts },
  });
  if (!site.ok) return buildFaults(site).map((fault) => fault.replace("build:", "mounts: with a second mount,"));
  const firstPages = new Map<string, string>();
  for (const page of site.urls.filter((url) => url.endsWith(".html"))) {
    rewriteUrls(site.text(page), (link) => {
      const hasItOnce = link.startsWith(`${BASE_PATH}/`) && !link.startsWith(BASE_PATH.repeat(2));
      if (isRootRelative(link) && !hasItOnce && !firstPages.has(link)) firstPages.set(link, page);
      return undefined;
    });
  }
  return [...firstPages].map(([link, page]) => `links: ${page} links to ${link}: pass it through url(), once`);
}

/**
 * What an extension breaks of the contract, a sentence for each: a sound definition, links that follow the base path,
 * a site of several mounts, no file read behind the host's back, and a cached build equal to a clean one.
 *
 * @example
 * const files = { "a.cmark": '=base:preamble.json\n{"title": "A"}\n\n=ext:recipe.json\n{"serves": 4}\n' };
 * assert.deepEqual(await checkExtension({ extension: recipe, files }), []);
 */
export async function checkExtension({ extension, ...rest }: ExtensionSpec): Promise<string[]> {
  const extensions = [...(rest.extensions ?? []), extension];
  const alone: SiteSpec = { ...rest, files: rest.files ?? sampleFiles, extensions };
  const reads = await hiddenReadFaults(alone);
  const probe = createSlotProbe();
  const spec: SiteSpec = { ...alone, extensions: [...extensions, probe.extension] };
  const first = await buildSite(spec);
  if (!first.ok) return buildFaults(first);
  const placement = await placementFaults(alone);
  return [...buildFaults(first), ...placement, ...reads, ...(await rebuildFaults(spec, first, probe))];
}
