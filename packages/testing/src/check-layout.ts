import type { LayoutChoice } from "@kitchensink/core";
import { formatDiagnostic } from "@kitchensink/engine";
import type { BuiltSite } from "./built-site.ts";
import { sampleFiles } from "./sample-files.ts";
import type { Files, SiteSpec } from "./site-spec.ts";
import { createSlotProbe, type SlotProbe, slotFaults } from "./slot-probe.ts";
import { buildSite, withSite } from "./test-site.ts";

export interface LayoutSpec extends Omit<SiteSpec, "files" | "layout"> {
  readonly layout: LayoutChoice;
  /** Default: a few articles. */
  readonly files?: Files;
}

interface Edit {
  readonly description: string;
  readonly path: string;
  readonly contents: string | null;
}

/** Each edit costs three builds, so a large site has only its first files edited. */
const EDITED_FILES = 8;

function differingUrls(one: BuiltSite, other: BuiltSite): string[] {
  const isSame = (url: string): boolean =>
    one.has(url) && other.has(url) && Buffer.compare(one.bytes(url), other.bytes(url)) === 0;
  return [...new Set([...one.urls, ...other.urls])].filter((url) => !isSame(url));
}

function editsOf(files: Files, probe: SlotProbe): Edit[] {
  return Object.entries(files)
    .slice(0, EDITED_FILES)
    .flatMap(([path, text]): Edit[] => {
      const deletion = { description: `deleting ${path}`, path, contents: null };
      const title = probe.articles.get(path)?.title;
      if (typeof text !== "string") return [deletion];
      const contents = title && text.includes(title) ? text.replace(title, () => `${title} again`) : `${text}\nMore.\n`;
      return [{ description: `editing ${path}`, path, contents }, deletion];
    });
}

/** Compares a build that follows each edit with a clean build of the same files. */
function staleFaults(spec: SiteSpec, edits: readonly Edit[]): Promise<string[]> {
  return withSite(spec, async (site) => {
    for (const { description, path, contents } of edits) {
      await site.build();
      site.edit({ [path]: contents });
      const cached = await site.build();
      const { [path]: original = "", ...others } = spec.files;
      const clean = await buildSite({ ...spec, files: contents === null ? others : { ...others, [path]: contents } });
      // An edit may break the site, as deleting a template does. There is then nothing to compare.
      const stale = clean.ok ? differingUrls(cached, clean) : [];
      if (stale.length > 0) return stale.map((url) => `cache: after ${description}, ${url} differs from a clean build`);
      site.edit({ [path]: original });
    }
    return [];
  });
}

/**
 * What a layout breaks of the contract, a sentence for each: unique URLs, every slot drawn, the same output twice,
 * and a cached build equal to a clean one. An empty list is a pass.
 */
export async function checkLayout(layoutSpec: LayoutSpec): Promise<string[]> {
  const probe = createSlotProbe();
  const spec: SiteSpec = {
    ...layoutSpec,
    files: layoutSpec.files ?? sampleFiles,
    extensions: [...(layoutSpec.extensions ?? []), probe.extension],
  };
  const first = await buildSite(spec);
  if (!first.ok) {
    // Two targets with one URL are among the engine's own errors.
    const errors = first.diagnostics.filter(({ severity }) => severity === "error");
    return (errors.length > 0 ? errors : first.diagnostics).map((fault) => `build: ${formatDiagnostic(fault)}`);
  }
  const faults = slotFaults(first, probe);
  const unsteady = differingUrls(first, await buildSite(spec));
  if (unsteady.length > 0) return [...faults, ...unsteady.map((url) => `purity: ${url} differs between two builds`)];
  return [...faults, ...(await staleFaults(spec, editsOf(spec.files, probe)))];
}
