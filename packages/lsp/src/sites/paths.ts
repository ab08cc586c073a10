import { isAbsolute, relative, sep } from "node:path";

/** A file's path from a folder, with `/` between names, as the engine names sources. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, "/");
}

export function isInside(folder: string, file: string): boolean {
  const path = pathFrom(folder, file);
  return path !== ".." && !path.startsWith("../") && !isAbsolute(path);
}
