import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, normalize } from "node:path";
import type { SessionOptions } from "../options.ts";
import { realPath } from "./paths.ts";
import { readIfPresent } from "./replace-file.ts";

export type FolderEntry = Pick<Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

/** Where a session gets the site's files from. Every path is absolute. */
export interface SourceProvider {
  /** The bytes of a file, at most `limit` of them, or `undefined` where there is no such file. */
  read(path: string, limit?: number): Buffer | undefined;
  /** The bytes that stand in for a file of the disk, if any do. What the disk says of that file then means nothing. */
  unsaved(path: string): Buffer | undefined;
  /** The entries of a folder, in no order. It throws where the folder cannot be read. */
  list(folder: string): FolderEntry[];
}

const disk: SourceProvider = {
  read: readIfPresent,
  unsaved: () => undefined,
  list: (folder) => readdirSync(folder, { withFileTypes: true }),
};

function fileEntry(name: string): FolderEntry {
  return { name, isFile: () => true, isDirectory: () => false, isSymbolicLink: () => false };
}

function diskUnder(texts: ReadonlyMap<string, string>): SourceProvider {
  function unsaved(path: string): Buffer | undefined {
    const text = texts.get(normalize(path));
    return text === undefined ? undefined : Buffer.from(text);
  }
  function list(folder: string): FolderEntry[] {
    const saved = disk.list(folder);
    const real = realPath(folder);
    const names = [...texts.keys()].filter((path) => realPath(dirname(path)) === real).map((path) => basename(path));
    return [...saved, ...names.filter((name) => !saved.some((entry) => entry.name === name)).map(fileEntry)];
  }
  return { unsaved, list, read: (path, limit) => unsaved(path)?.subarray(0, limit) ?? disk.read(path, limit) };
}

/** The disk, or the disk under an editor's unsaved text. */
export function sourceProvider({ unsaved }: SessionOptions): SourceProvider {
  return unsaved ? diskUnder(unsaved) : disk;
}
