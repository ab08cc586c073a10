import { type FSWatcher, realpathSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isFolder } from "./paths.ts";

/** For each folder, and each name in it, the wanted files that an event on that name bears on. */
type Interests = Map<string, Map<string, string[]>>;

function interestsIn(files: Iterable<string>): Interests {
  const interests: Interests = new Map();
  const note = (path: string, file: string): void => {
    let entry = path;
    while (entry !== dirname(entry) && !isFolder(dirname(entry))) entry = dirname(entry);
    const names = interests.get(dirname(entry)) ?? new Map<string, string[]>();
    names.set(basename(entry), [...(names.get(basename(entry)) ?? []), file]);
    interests.set(dirname(entry), names);
  };
  for (const file of files) {
    note(file, file);
    // For when the folder itself is removed or replaced.
    note(dirname(file), file);
    try {
      const real = realpathSync(file);
      if (real !== file) note(real, file);
    } catch {
      // It is awaited.
    }
  }
  return interests;
}

/**
 * Watches files that may lie anywhere, or not exist yet. It watches their nearest folders, since an editor may save
 * by replacing the file, and not what is below those, since one of them may be a home folder.
 */
export function watchFiles(files: Iterable<string>, changed: (paths: readonly string[]) => void): () => void {
  const watchers: FSWatcher[] = [];
  for (const [folder, names] of interestsIn(files)) {
    try {
      const watcher = watch(folder, (event, name) => {
        // Some systems report a folder as changed whenever a file in it is.
        if (event === "change" && name !== null && isFolder(join(folder, name))) return;
        const affected = name === null ? [...names.values()].flat() : names.get(name);
        if (affected) changed(affected);
      });
      watchers.push(watcher.on("error", () => watcher.close()));
    } catch {
      // A folder that cannot be read, or that has just gone: its parent's watcher sees it come back.
    }
  }
  return () => {
    for (const watcher of watchers) watcher.close();
  };
}
