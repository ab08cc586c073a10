import { readdirSync } from "node:fs";
import { resolve, sep } from "node:path";
import { digestOf } from "../data/digest.ts";
import { isAbsence, isInside, pathFrom, realPath } from "../files/paths.ts";
import { readForPlugin } from "../setup/settings.ts";
import type { Setup } from "../setup/setup.ts";
import { factDependency } from "./build-facts.ts";
import type { Dependency } from "./records.ts";

// Only digests are recorded, so that the cache holds no secret.

export function variableDependency(name: string): Dependency {
  const value = process.env[name];
  return ["variable", name, value === undefined ? null : digestOf(value)];
}

/** Reads a file for a plugin, and tells `depend` what was there. A relative path starts at the source folder. */
export function readRecorded(
  path: string,
  { build, options }: Setup,
  depend: (dependency: Dependency) => void,
): Uint8Array | undefined {
  const bytes = readForPlugin(path, options);
  depend(["file", pathFrom(build.srcDir, resolve(build.srcDir, path)), bytes ? digestOf(bytes) : null]);
  return bytes;
}

/** The sorted paths of all that a folder of the site holds, at any depth, but for names that start with a dot. */
export function listFolder(folder: string, { build }: Setup): string[] {
  const path = resolve(build.srcDir, folder);
  if (build.untrusted && !isInside(realPath(build.srcDir), realPath(path))) return [];
  try {
    const names = readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll(sep, "/"));
    return names.filter((name) => !/(?:^|\/)\./.test(name)).sort();
  } catch (error) {
    if (isAbsence(error)) return [];
    throw error;
  }
}

/** For code that lists a folder: it changes when a file comes or goes. */
export function folderDependency(folder: string, setup: Setup): Dependency {
  return ["folder", folder, digestOf(listFolder(folder, setup).join("\n"))];
}

/** Tells whether a dependency is as it was. Each is looked at once, however many files share it. */
export function dependencyChecker(
  setup: Setup,
  digestOfSource: (source: string) => string | undefined,
): (dependency: Dependency) => boolean {
  const known = new Map<string, string | null>();
  const lookAt = (kind: Dependency[0], name: string): string | null => {
    if (kind === "file") return digestOfSource(name) ?? null;
    if (kind === "folder") return folderDependency(name, setup)[2];
    return (kind === "variable" ? variableDependency(name) : factDependency(setup.build, name))[2];
  };
  return ([kind, name, digest]) => {
    // Nothing tells whether a command would print the same.
    if (kind === "command") return false;
    const key = `${kind} ${name}`;
    if (!known.has(key)) known.set(key, lookAt(kind, name));
    return known.get(key) === digest;
  };
}
