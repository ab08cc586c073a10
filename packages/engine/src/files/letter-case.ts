import { existsSync, lstatSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

function otherCase(name: string): string {
  return name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
}

/** Whether `a.html` and `A.html` are two files in a folder. It asks the nearest folder that has a name to try. */
export function tellsCaseApart(path: string): boolean {
  const folder = resolve(path);
  const name = existsSync(folder) ? readdirSync(folder).find((each) => otherCase(each) !== each) : undefined;
  if (name === undefined) return dirname(folder) !== folder && tellsCaseApart(dirname(folder));
  const inodeOf = (each: string): number | undefined => lstatSync(join(folder, each), { throwIfNoEntry: false })?.ino;
  return inodeOf(name) !== inodeOf(otherCase(name));
}
