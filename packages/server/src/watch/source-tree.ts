import { readdir, realpath } from "node:fs/promises";
import { join, relative } from "node:path";
import parcel from "@parcel/watcher";
import { isFolder, isWithin, statIfThere, UNWATCHED_FOLDERS } from "./paths.ts";

// Left to choose, the library first looks for Watchman by starting a shell.
const BACKENDS: Partial<Record<NodeJS.Platform, parcel.BackendType>> = {
  linux: "inotify",
  darwin: "fs-events",
  win32: "windows",
};

export interface SourceTree {
  /** Links to single files. What they point to needs a watcher of its own. */
  readonly linkedFiles: readonly string[];
  close(): Promise<void>;
}

export interface TreeListener {
  /** Paths are spelt from the source folder, through any links. */
  changed(paths: readonly string[]): void;
  /** Events were lost. */
  overflowed(): void;
}

/** The watcher follows no link, so each linked folder is a root of its own. */
async function findRoots(srcDir: string, skipped: readonly string[]) {
  const roots = new Map([[await realpath(srcDir), srcDir]]);
  const linkedFiles: string[] = [];
  const visit = async (folder: string): Promise<void> => {
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (entry.isFile() || UNWATCHED_FOLDERS.includes(entry.name)) continue;
      const path = join(folder, entry.name);
      if (skipped.includes(path)) continue;
      const linked = entry.isSymbolicLink() ? statIfThere(path) : undefined;
      if (entry.isDirectory()) await visit(path);
      else if (linked?.isFile()) linkedFiles.push(path);
      else if (linked?.isDirectory()) {
        const real = await realpath(path);
        const loops = [...roots.keys()].some((root) => isWithin(root, real));
        if (loops) continue;
        roots.set(real, path);
        await visit(path);
      }
    }
  };
  await visit(srcDir);
  return { roots, linkedFiles };
}

/** Watches a source folder and all below it, but for `outputs`. */
export async function watchTree(srcDir: string, outputs: readonly string[], on: TreeListener): Promise<SourceTree> {
  const skipped = outputs.filter((folder) => folder !== srcDir && isWithin(folder, srcDir));
  const { roots, linkedFiles } = await findRoots(srcDir, skipped);
  const subscriptions: parcel.AsyncSubscription[] = [];
  const close = async (): Promise<void> => {
    await Promise.allSettled(subscriptions.map((subscription) => subscription.unsubscribe()));
  };
  try {
    for (const [real, spelt] of roots) {
      const ignore = [
        ...UNWATCHED_FOLDERS.flatMap((name) => [`**/${name}`, `**/${name}/**`]),
        ...skipped.map((folder) => join(real, relative(spelt, folder))),
      ];
      const backend = BACKENDS[process.platform];
      const report: parcel.SubscribeCallback = (error, events) => {
        if (error) return on.overflowed();
        const telling = events.filter(({ type, path }) => type !== "update" || !isFolder(path));
        on.changed(telling.map(({ path }) => join(spelt, relative(real, path))));
      };
      subscriptions.push(await parcel.subscribe(real, report, { ignore, ...(backend && { backend }) }));
    }
  } catch (error) {
    await close();
    throw error;
  }
  return { linkedFiles, close };
}
