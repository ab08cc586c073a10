import { lstatSync, mkdirSync, readdirSync, rmdirSync, type Stats, unlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { SiteError } from "@kitchensink/core";
import { digestOfFile } from "../data/digest.ts";
import { isInside, realPath, staysInside } from "../files/paths.ts";
import { signatureOf } from "../files/signature.ts";

/** Holds the lock, and files that are still being written. It exists only during a build. */
export const WORK_FOLDER = ".kitchen-sink-work";
/** Holds new folders while they are filled. */
export const STAGE_FOLDER: string = `${WORK_FOLDER}/staged`;

/** What is known of a file in the output folder. */
export interface FileState {
  readonly digest: string;
  readonly signature: string;
}

/** The output folder. Nothing done through it reaches outside, whatever links it holds. */
export class OutputFolder {
  /** With links followed. */
  readonly root: string;
  /** Real paths that may lie inside it, and are not ours to change: the sources and the cache. */
  readonly guarded: readonly string[];
  /** Whether it held nothing when this build began to write. */
  wasEmpty = false;
  readonly #isOurs = new Map<string, boolean>();
  readonly #realParents = new Map<string, string>();
  readonly #made = new Set<string>();

  constructor(root: string, guarded: readonly string[]) {
    this.root = root;
    this.guarded = guarded.filter((folder) => isInside(root, folder));
  }

  pathOf(file: string): string {
    return `${this.root}/${file}`;
  }

  /** Whether the file's folder really is inside the output folder, and outside the guarded ones. */
  mayTouch(file: string): boolean {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    let isOurs = this.#isOurs.get(folder);
    if (isOurs === undefined) {
      const real = this.#realPathOf(folder);
      isOurs = isInside(this.root, real) && !this.guarded.some((guarded) => isInside(guarded, real));
      this.#isOurs.set(folder, isOurs);
    }
    return isOurs;
  }

  stat(file: string): Stats | undefined {
    try {
      return lstatSync(this.pathOf(file), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  /** It reads the file only where `known` no longer describes it. */
  stateOf(file: string, known?: FileState): FileState | undefined {
    const stats = this.stat(file);
    if (!stats?.isFile()) return undefined;
    const signature = signatureOf(stats);
    return signature === known?.signature ? known : { signature, digest: digestOfFile(this.pathOf(file)) };
  }

  makeFolderFor(file: string): void {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    if (this.#made.has(folder)) return;
    if (!this.mayTouch(file)) throw strayOutput(file);
    mkdirSync(join(this.root, folder), { recursive: true });
    this.#made.add(folder);
  }

  /** Removes files, and the folders that this leaves empty. */
  remove(files: readonly string[]): void {
    for (const file of files) unlinkSync(this.pathOf(file));
    this.#made.clear();
    for (let folder of new Set(files.map((file) => dirname(file)))) {
      for (; folder !== "." && this.#isEmptyFolder(folder); folder = dirname(folder)) rmdirSync(this.pathOf(folder));
    }
  }

  /** A site may have a folder for each page. To ask for the real path of one that is absent costs an exception. */
  #realPathOf(folder: string): string {
    const path = join(this.root, folder);
    const name = folder.slice(0, -1);
    if (!staysInside(name) || this.stat(name)) return realPath(path);
    const parent = name.slice(0, name.lastIndexOf("/") + 1);
    const realParent = this.#realParents.get(parent) ?? this.#realPathOf(parent);
    this.#realParents.set(parent, realParent);
    return join(realParent, name.slice(parent.length));
  }

  #isEmptyFolder(folder: string): boolean {
    return this.stat(folder)?.isDirectory() === true && readdirSync(this.pathOf(folder)).length === 0;
  }
}

export function strayOutput(file: string): SiteError {
  return new SiteError(`the output ${file} would land outside the output folder, or among the sources`, {
    hint: "give it another URL, or remove the link in the output folder that leads there",
  });
}
