import { readdirSync } from "node:fs";
import { moveTree } from "../files/place-file.ts";
import { type OutputFolder, STAGE_FOLDER } from "./output-folder.ts";

/** Fewer files do not pay for the move of their folder. */
const MANY_FILES = 50;

/** Empty for a file at the top. */
function topFolderOf(file: string): string {
  return file.slice(0, Math.max(0, file.indexOf("/")));
}

/**
 * New folders at the top of the output folder, which are filled out of sight and then moved into place whole. No output
 * may be seen half-written, and to move each file by itself takes half as long again as to write it.
 */
export class StagedFolders {
  readonly #folder: OutputFolder;
  readonly #names = new Set<string>();

  constructor(folder: OutputFolder) {
    this.#folder = folder;
  }

  /** Stages each folder that does not exist yet, and is to get many of these files. */
  chooseFor(files: readonly string[]): void {
    if (files.length < MANY_FILES) return;
    const counts = new Map<string, number>();
    for (const name of files.map(topFolderOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const large = [...counts].filter(([name, count]) => name && count >= MANY_FILES).map(([name]) => name);
    for (const name of large) if (!this.#folder.stat(name)) this.#names.add(name);
  }

  holds(file: string): boolean {
    return this.#names.size > 0 && this.#names.has(topFolderOf(file));
  }

  /** Call it once every file that is staged has been written. */
  moveIntoPlace(): void {
    const folder = this.#folder;
    const names = this.#names.size > 0 && folder.stat(STAGE_FOLDER) ? readdirSync(folder.pathOf(STAGE_FOLDER)) : [];
    for (const name of names) moveTree(folder.pathOf(`${STAGE_FOLDER}/${name}`), folder.pathOf(name));
    this.#names.clear();
  }
}
