import { chmodSync, constants, copyFileSync, lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "./paths.ts";

/** A read-only source must not give an output that the next build cannot replace. */
export function copyWritable(from: string, to: string): void {
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  chmodSync(to, 0o644);
}

export function moveIntoPlace(temporary: string, path: string): void {
  try {
    renameSync(temporary, path);
  } catch (error) {
    if (errorCode(error) !== "EXDEV") throw error;
    // Part of the output folder is another disk.
    const beside = join(dirname(path), `.${basename(path)}.partial`);
    copyFileSync(temporary, beside);
    renameSync(beside, path);
  }
}

/** Moves a file or a folder. A folder that cannot move whole, as while a virus scanner reads in it, goes file by file. */
export function moveTree(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if (!lstatSync(from).isDirectory()) throw error;
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) moveTree(join(from, name), join(to, name));
    rmdirSync(from);
  }
}
