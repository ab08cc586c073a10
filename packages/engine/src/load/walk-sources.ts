import { type Dirent, readdirSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve, sep } from "node:path";
import type { Diagnostic, SourcePath } from "@kitchensink/core";
import { cacheDirOf } from "../cache/folders.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { errorCode, isInside, realPath } from "../files/paths.ts";
import type { Mount, Setup } from "../setup/setup.ts";

const LITTER = /~$|^#.*#$|^\.#|\.(?:sw[a-p]|bak|orig|tmp|kate-swp)$|^~\$|^(?:Thumbs\.db|desktop\.ini|__MACOSX)$/i;
const TOOLING =
  /^(?:node_modules|package\.json|package-lock\.json|npm-shrinkwrap\.json|pnpm-(?:lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|deno\.lock|Gemfile\.lock|tsconfig\.json|kitchen-sink\.(?:json|dhall|config\.[cm]?[jt]s))$/i;

function excluder(globs: readonly string[]): (source: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch: typeof import("picomatch") = createRequire(import.meta.url)("picomatch");
  const patterns = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, "")).filter(Boolean);
  return picomatch(patterns, { dot: true });
}

/** Real paths that are never read as sources, nor as this mount's. */
function hiddenPaths({ options, build, files, mounts }: Setup): Set<string> {
  const folders = mounts.map(({ folder }) => resolve(build.srcDir, folder));
  const output = options.outDir ? [resolve(options.outDir)] : [];
  return new Set([...files, ...folders, ...output, cacheDirOf(options)].map(realPath));
}

/** The files in one mount's folder, in an order that does not depend on the disk. */
export function walkSources(setup: Setup, mount: Mount, diagnostics: Diagnostic[]): SourcePath[] {
  const { build, isOriginal } = setup;
  const { settings } = mount;
  const hidden = hiddenPaths(setup);
  const realSrcDir = realPath(build.srcDir);
  const isExcluded = excluder(settings.exclude);
  const dotTypes = mount.registry.fileTypes.filter(({ definition }) => definition.dotNames);
  const isWantedDotName = (path: string): boolean => dotTypes.some(({ definition }) => definition.matches(path));
  const readsSubfolders = settings.subfolders ?? !isOriginal;
  const skippedFolders: string[] = [];
  const sources: SourcePath[] = [];

  const fault = (path: string, message: string, hint: string, severity: Diagnostic["severity"] = "error"): void =>
    void diagnostics.push({ severity, message, hint, location: { file: mount.folder + path || "." } });

  function isOutOfBounds(path: string, real: string): boolean {
    if (!build.untrusted || isInside(realSrcDir, real)) return false;
    fault(path, "--untrusted reads nothing outside the source folder, where this leads", "put a copy in its place");
    return true;
  }

  function follow(path: string, link: string): Pick<Dirent, "isFile" | "isDirectory"> | undefined {
    try {
      return isOutOfBounds(path, realPath(link)) ? undefined : statSync(link);
    } catch (error) {
      if (errorCode(error) === "ELOOP") fault(path, "this link loops", "remove it, or point it elsewhere");
      else fault(path, "this link leads nowhere, so it is skipped", "remove it, or point it elsewhere", "warning");
      return undefined;
    }
  }

  function visit(entry: Dirent, folder: string, ancestors: readonly string[]): void {
    const path = folder + entry.name;
    const source = mount.folder + path;
    if (LITTER.test(entry.name) || TOOLING.test(entry.name) || isExcluded(source)) return;
    if (entry.name.startsWith(".") && !isWantedDotName(path) && !isWantedDotName(`${path}/index.html`)) return;
    const place = ancestors.at(-1) + sep + entry.name;
    const real = entry.isSymbolicLink() ? realPath(place) : place;
    const kind = entry.isSymbolicLink() ? follow(path, place) : entry;
    if (kind?.isDirectory() && ancestors.some((ancestor) => isInside(real, ancestor))) {
      fault(path, "this link loops: it leads to a folder that holds it", "remove it, or point it elsewhere");
    } else if (hidden.has(real)) return;
    else if (kind?.isFile()) sources.push({ source, path });
    else if (!kind?.isDirectory()) return;
    else if (readsSubfolders || path.startsWith(".")) walk(`${path}/`, [...ancestors, real]);
    else skippedFolders.push(`${source}/`);
  }

  function walk(folder: string, ancestors: readonly string[]): void {
    try {
      const entries = readdirSync(ancestors.at(-1) as string, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) visit(entry, folder, ancestors);
    } catch (error) {
      if (errorCode(error) === "ENOENT") fault(folder, "there is no such folder", 'check "source" in "mounts"');
      else diagnostics.push(...diagnose(error, undefined, () => ({ file: mount.folder + folder })));
    }
  }

  const root = realPath(resolve(build.srcDir, join(mount.folder)));
  if (!isOutOfBounds("", root)) walk("", [root]);
  if (skippedFolders.length > 0 && settings.subfolders === undefined) {
    const message = `skipped ${skippedFolders.join(", ")}: the original KitchenSink reads no subfolders`;
    diagnostics.push({ severity: "notice", message, hint: 'set "subfolders" to true to build them, or to false' });
  }
  return sources;
}
