import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import type { FileChanges } from "./site-spec.ts";

export interface ScratchFolder {
  readonly path: string;
  remove(): void;
}

/** Every `node_modules` that Node would search from `folder`, the farthest first. */
function packageFolders(folder: string): string[] {
  const parent = dirname(folder);
  const own = join(folder, "node_modules");
  return [...(parent === folder ? [] : packageFolders(parent)), ...(existsSync(own) ? [own] : [])];
}

/** A new temporary folder, from which packages resolve as they do from the working directory. */
export function makeScratchFolder(): ScratchFolder {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "kitchen-sink-test-")));
  let path = root;
  for (const packages of packageFolders(process.cwd())) {
    symlinkSync(packages, join(path, "node_modules"), "junction");
    path = join(path, "in");
    mkdirSync(path);
  }
  return { path, remove: () => rmSync(root, { recursive: true, force: true }) };
}

export function applyChanges(folder: string, changes: FileChanges): void {
  for (const [name, contents] of Object.entries(changes)) {
    const path = join(folder, name);
    if (!path.startsWith(folder + sep)) throw new Error(`"${name}" is outside the source folder`);
    if (contents === null) {
      rmSync(path);
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    }
  }
}
