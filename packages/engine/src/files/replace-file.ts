import { closeSync, mkdirSync, openSync, readFileSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isAbsence } from "./paths.ts";

/** Whole or not at all. The caller holds the folder's lock, so one temporary name is enough. */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  const temporary = `${path}.partial`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, contents);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function readStart(path: string, limit: number): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const start = Buffer.allocUnsafe(limit);
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}

/** With a `limit`, only so many bytes from its start. */
export function readIfPresent(path: string, limit?: number): Buffer | undefined {
  try {
    return limit === undefined ? readFileSync(path) : readStart(path, limit);
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  }
}
