import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** True for the folder itself too. Both paths are absolute. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** With `/` between names on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** `resolve`, but quick for the usual file, which lies under the folder. */
export function pathIn(folder: string, file: string): string {
  return isAbsolute(file) || file.startsWith("..") ? resolve(folder, file) : `${folder}/${file}`;
}

/** The path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

const STRAY_NAME = /(?:^|\/)\.{0,2}(?:\/|$)|[\\\0]/;

/** Whether a path with `/` between names leads to a file under the folder that it starts from, on any system. */
export function staysInside(path: string): boolean {
  return !STRAY_NAME.test(path);
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isAbsence(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR", "EISDIR"].includes(errorCode(error) ?? "");
}

/** Names files by their path from `folder`, even where that is a link and a file is given by its real path. */
export function namerFrom(folder: string): (file: string) => string {
  const real = realPath(folder);
  return (file) => pathFrom(isInside(real, file) ? real : folder, file);
}

/** The folder that holds a file or a folder, by paths with `/` between names: empty, or ending in `/`. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);
}
