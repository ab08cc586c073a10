import { type Dirent, existsSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type { Diagnostic, SourcePath, Withholding } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import { errorCode, isInside, realPath } from "../files/paths.ts";
import { type FolderEntry, sourceProvider } from "../files/source-provider.ts";
import type { FolderRules } from "../publication/folder-rules.ts";
import { OUTPUT_MARKER, readMarker } from "../publication/output-marker.ts";
import { REASONS } from "../publication/reasons.ts";
import type { Withheld } from "../publication/withheld.ts";
import type { Mount, Setup } from "../setup/setup.ts";

/** Where a walk puts what it does not return. */
export interface WalkFindings {
  readonly diagnostics: Diagnostic[];
  readonly withheld: Withheld[];
  /** The real path of an output folder to read as if it were none, to learn which sources it hides. */
  readonly outputToEnter?: string | undefined;
}

/** A folder on the way. Inside a withheld one, only the paths that `isWanted` are looked at. */
interface Folder {
  readonly path: string;
  /** Real paths, its own last. */
  readonly ancestors: readonly string[];
  readonly isWanted?: ((path: string) => boolean) | undefined;
}

/** The files in one mount's folder, in an order that does not depend on the disk. */
export function walkSources(setup: Setup, mount: Mount, rules: FolderRules, findings: WalkFindings): SourcePath[] {
  const { diagnostics, withheld, outputToEnter } = findings;
  const { build, mounts } = setup;
  const mountFolders = new Set(mounts.map(({ folder }) => realPath(resolve(build.srcDir, folder))));
  const realSrcDir = realPath(build.srcDir);
  const sources: SourcePath[] = [];

  const fault = (path: string, message: string, hint: string, severity: Diagnostic["severity"] = "error"): void =>
    void diagnostics.push({ severity, message, hint, location: { file: mount.folder + path || "." } });
  const withhold = (path: string, why: Withholding): void => void withheld.push({ source: mount.folder + path, why });
  const isIncluded = (path: string): boolean => rules.isOverruled(REASONS.dotName, mount.folder + path);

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

  function visit(entry: FolderEntry, { path: folder, ancestors, isWanted }: Folder): void {
    const path = folder + entry.name;
    if (isWanted?.(path) === false) return;
    const named = rules.byName(entry.name, path);
    if (named && !rules.isOverruled(named, mount.folder + path)) {
      withhold(entry.isFile() ? path : `${path}/`, named);
      return;
    }
    const place = ancestors.at(-1) + sep + entry.name;
    const real = entry.isSymbolicLink() ? realPath(place) : place;
    const kind = entry.isSymbolicLink() ? follow(path, place) : entry;
    const reserved = real === outputToEnter ? undefined : rules.byPlace(real);
    if (kind?.isDirectory() && ancestors.some((ancestor) => isInside(real, ancestor))) {
      fault(path, "this link loops: it leads to a folder that holds it", "remove it, or point it elsewhere");
    } else if (reserved) {
      const hidden = reserved === REASONS.output ? (readMarker(real)?.sources ?? []) : [];
      for (const file of hidden) if (existsSync(join(real, file))) withhold(`${path}/${file}`, REASONS.sourceInOutput);
      withhold(kind?.isDirectory() ? `${path}/` : path, reserved);
    } else if (kind?.isFile()) sources.push({ source: mount.folder + path, path });
    else if (kind?.isDirectory() && !mountFolders.has(real)) {
      const why = named ?? (path.startsWith(".") || folder ? undefined : rules.subfolder);
      const isEntered = !why || isIncluded(path);
      if (why) withhold(`${path}/`, isEntered ? { reason: why.reason } : why);
      if (isEntered) walk({ path: `${path}/`, ancestors: [...ancestors, real], isWanted: why ? isIncluded : isWanted });
    }
  }

  /** In a folder that a build wrote, only the sources that its marker lists are wanted. */
  function narrowedByMarker(folder: Folder): Folder {
    const listed = (readMarker(folder.ancestors.at(-1) as string)?.sources ?? []).map(
      (file) => `${folder.path}${file}/`,
    );
    const why = listed.length > 0 ? REASONS.amongOutputs : REASONS.earlierOutput;
    withhold(folder.path, isIncluded(folder.path.slice(0, -1)) ? { reason: why.reason } : why);
    return { ...folder, isWanted: (path) => isIncluded(path) || listed.some((file) => file.startsWith(`${path}/`)) };
  }

  function walk(given: Folder): void {
    const real = given.ancestors.at(-1) as string;
    try {
      const entries = sourceProvider(setup.options).list(real);
      const isOutput =
        given.path !== "" && real !== outputToEnter && entries.some(({ name }) => name === OUTPUT_MARKER);
      const folder = isOutput ? narrowedByMarker(given) : given;
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) visit(entry, folder);
    } catch (error) {
      if (errorCode(error) === "ENOENT") fault(given.path, "there is no such folder", 'check "source" in "mounts"');
      else diagnostics.push(...diagnose(error, undefined, () => ({ file: mount.folder + given.path })));
    }
  }

  const root = realPath(resolve(build.srcDir, join(mount.folder)));
  if (!isOutOfBounds("", root)) walk({ path: "", ancestors: [root] });
  return sources;
}
