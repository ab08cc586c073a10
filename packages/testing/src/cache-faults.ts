// What layouts and extensions alike must keep to, so that a cached build equals a clean one.
import { relative, sep } from "node:path";
import { formatDiagnostic } from "@kitchensink/engine";
import type { BuiltSite } from "./built-site.ts";
import type { Files, SiteSpec } from "./site-spec.ts";
import type { SlotProbe } from "./slot-probe.ts";
import { buildSite, withSite } from "./test-site.ts";
import { watchReads } from "./watch-reads.ts";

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
 * A file that plugins read in a clean build, and not in the cached one after it, is one whose change would be missed.
 * Call this before any other build, since a plugin may keep what it has read.
 */
export function hiddenReadFaults(spec: SiteSpec): Promise<string[]> {
  return withSite(spec, async (site) => {
    const clean = await watchReads(() => site.build());
    const cached = await watchReads(() => site.build());
    const advice = "so a change to it would leave outputs stale: use site.readFile or context.readFile";
    return [...clean]
      .filter((file) => !cached.has(file))
      .map((file) => (file.startsWith(site.srcDir + sep) ? relative(site.srcDir, file) : file))
      .map((file) => `reads: ${file} is read through node:fs, ${advice}`);
  });
}

/** Why a build failed; or, where it did not, what the host found wrong in a plugin's definition. */
export function buildFaults({ ok, diagnostics }: BuiltSite): string[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (!ok) return (errors.length > 0 ? errors : diagnostics).map((fault) => `build: ${formatDiagnostic(fault)}`);
  const warnings = diagnostics.filter(({ severity, plugin }) => severity === "warning" && plugin);
  return warnings.map((warning) => `definition: ${formatDiagnostic(warning)}`);
}

/** Compares `first`, a clean build of `spec`, with another, and then cached builds after edits with clean ones. */
export async function rebuildFaults(spec: SiteSpec, first: BuiltSite, probe: SlotProbe): Promise<string[]> {
  const unsteady = differingUrls(first, await buildSite(spec));
  if (unsteady.length > 0) return unsteady.map((url) => `purity: ${url} differs between two builds`);
  return staleFaults(spec, editsOf(spec.files, probe));
}
