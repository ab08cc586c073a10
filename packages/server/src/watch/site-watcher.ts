import { lstatSync } from "node:fs";
import type { Update } from "../site/update-queue.ts";
import { isEditorLitter, isOwnLog, isWithin, statIfThere } from "./paths.ts";
import { watchFiles } from "./single-files.ts";
import { WatchedFolders } from "./watched-folders.ts";

/** All paths are absolute. */
export interface WatchList {
  /** Absent where the site could not be opened, and so no source was read. */
  readonly settings?: unknown;
  /** The source folder, and that of each mount. */
  readonly sourceFolders: readonly string[];
  /** Folders that builds write to. */
  readonly outputs: readonly string[];
  readonly setupFiles: readonly string[];
  readonly dependencies: readonly string[];
}

/** An editor empties or moves a file just before it writes it. Loading that state would flash an empty page. */
const HALF_SAVED_MILLISECONDS = 80;

function isLinkOrFolder(path: string): boolean {
  try {
    return !lstatSync(path).isFile();
  } catch {
    return false;
  }
}

/** Turns events of the file system into updates of one site. */
export class SiteWatcher {
  readonly #update: (update: Update) => void;
  readonly #folders: WatchedFolders;
  readonly #changed = new Set<string>();
  #setupFiles: readonly string[] = [];
  /** What each watcher was started for. Cleared when it must be started again. */
  #keys: { tree?: string | undefined; files?: string | undefined } = {};
  #stopFiles = (): void => {};
  #timer: NodeJS.Timeout | undefined;

  constructor(update: (update: Update) => void, warn: (message: string) => void) {
    this.#update = update;
    this.#folders = new WatchedFolders(
      { changed: (paths) => this.#note(paths), overflowed: () => update("restart") },
      warn,
    );
  }

  /** Watches what these name, and nothing else. `since` is when the load that gave them began. */
  async follow(lists: readonly WatchList[], since: number): Promise<void> {
    const { outputs = [] } = lists.findLast((list) => list.sourceFolders.length > 0) ?? {};
    const folders = [...new Set(lists.flatMap((list) => list.sourceFolders))];
    this.#setupFiles = lists.flatMap((list) => list.setupFiles);
    const treeKey = JSON.stringify([folders, outputs]);
    const isNewTree = folders.length > 0 && treeKey !== this.#keys.tree;
    if (isNewTree) {
      this.#keys.tree = treeKey;
      await this.#folders.watch(folders, outputs);
    }
    const wanted = [...this.#setupFiles, ...lists.flatMap((list) => list.dependencies)];
    this.#watchFiles([...wanted.filter((file) => !this.#folders.covers(file)), ...this.#folders.singleFiles]);
    if (!isNewTree) return;
    // What was saved between the load and the start of watching raised no event.
    const isSetupStale = this.#setupFiles.some((file) => (statIfThere(file)?.mtimeMs ?? 0) > since + 1);
    if (isSetupStale) this.#update("restart");
    else if (lists.some((list) => list.settings)) this.#update("everything");
  }

  async close(): Promise<void> {
    this.#stopFiles();
    await this.#folders.close();
    clearTimeout(this.#timer);
  }

  #watchFiles(files: readonly string[]): void {
    const key = files.join("\0");
    if (key === this.#keys.files) return;
    this.#keys.files = key;
    const stopEarlier = this.#stopFiles;
    this.#stopFiles = watchFiles(files, (paths) => {
      // A folder on the way to the file may have come or gone.
      this.#keys.files = undefined;
      this.#note(paths);
    });
    stopEarlier();
  }

  #note(paths: readonly string[]): void {
    let isHalfSaved = false;
    for (const path of paths) {
      const stats = statIfThere(path);
      if (isEditorLitter(path) || (stats && isOwnLog(stats))) continue;
      this.#changed.add(path);
      isHalfSaved ||= !stats || (stats.isFile() && stats.size === 0);
    }
    if (this.#changed.size === 0) return;
    if (isHalfSaved) this.#timer ??= setTimeout(() => this.#flush(), HALF_SAVED_MILLISECONDS);
    else this.#flush();
  }

  #flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const paths = [...this.#changed];
    this.#changed.clear();
    // A folder that is moved in raises one event for all that it holds, and its subfolders are not watched yet.
    const isReshaped = paths.some(isLinkOrFolder);
    if (isReshaped) this.#keys = {};
    if (this.#setupFiles.some((file) => paths.some((path) => isWithin(file, path)))) this.#update("restart");
    else this.#update(isReshaped ? "everything" : paths);
  }
}
