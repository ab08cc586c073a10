import { relative, sep } from "node:path";
import { messageOf } from "../log.ts";
import { isFolder, isWithin, UNWATCHED_FOLDERS } from "./paths.ts";
import { type SourceTree, type TreeListener, watchTree } from "./source-tree.ts";

/** Whether watching `root`, but for `outputs`, reports changes at `path`. */
function reaches(root: string, path: string, outputs: readonly string[]): boolean {
  if (!isWithin(path, root)) return false;
  const isOutput = outputs.some((folder) => isWithin(path, folder) && !isWithin(root, folder));
  const names = relative(root, path).split(sep);
  return !isOutput && !names.some((name) => UNWATCHED_FOLDERS.includes(name));
}

/** Watches the source folder, and the folder of each mount that lies outside it. */
export class WatchedFolders {
  readonly #listener: TreeListener;
  readonly #warn: (message: string) => void;
  #roots: readonly string[] = [];
  #outputs: readonly string[] = [];
  #trees: SourceTree[] = [];

  constructor(listener: TreeListener, warn: (message: string) => void) {
    this.#listener = listener;
    this.#warn = warn;
  }

  /** What needs a watcher of its own: linked files, and each folder itself, as a deployment may swap it for another. */
  get singleFiles(): string[] {
    return [...this.#trees.flatMap(({ linkedFiles }) => linkedFiles), ...this.#roots];
  }

  covers(path: string): boolean {
    return this.#roots.some((root) => reaches(root, path, this.#outputs));
  }

  /** Watches these folders, in place of the earlier ones. All paths are absolute. */
  async watch(folders: readonly string[], outputs: readonly string[]): Promise<void> {
    await this.close();
    const isNested = (folder: string): boolean =>
      folders.some((other) => other !== folder && reaches(other, folder, outputs));
    this.#roots = [...new Set(folders)].filter((folder) => !isNested(folder));
    this.#outputs = outputs;
    for (const root of this.#roots.filter(isFolder)) {
      try {
        this.#trees.push(await watchTree(root, outputs, this.#listener));
      } catch (error) {
        this.#warn(`changes in ${root} will not be seen: ${messageOf(error)}`);
      }
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#trees.splice(0).map((tree) => tree.close()));
  }
}
