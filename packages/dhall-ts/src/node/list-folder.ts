import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The `listFolder` of `analyze`, for this machine's files. It leaves out hidden ones, and has none for an unreadable folder. */
export function listFolder(path: string): string[] {
  try {
    const names = readdirSync(path).filter((name) => !name.startsWith("."));
    return names.map((name) =>
      statSync(join(path, name), { throwIfNoEntry: false })?.isDirectory() ? `${name}/` : name,
    );
  } catch {
    return [];
  }
}
