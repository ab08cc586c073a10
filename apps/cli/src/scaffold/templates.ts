import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Text, by its path from the folder that it goes to. */
export type NewFiles = Readonly<Record<string, string>>;

const TEMPLATES = fileURLToPath(new URL("../../templates", import.meta.url));

/** A template's files, with each `FILL_key` filled in. A leading `_` stands for a dot: npm drops `.gitignore`. */
export function readTemplate(name: string, values: Readonly<Record<string, string>> = {}): NewFiles {
  const folder = join(TEMPLATES, name);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [
        path.replace(/(^|[\\/])_/g, "$1."),
        readFileSync(join(folder, path), "utf8").replace(/FILL_([a-z]+)/g, (whole, key) => values[key] ?? whole),
      ]),
  );
}

/** False where something is there already, which is then left as it is. */
export function writeNewFile(path: string, text: string): boolean {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

/** Gives a line for each file, saying what became of it. */
export function writeNewFiles(folder: string, files: NewFiles): string[] {
  return Object.entries(files).map(([name, text]) => {
    const path = join(folder, name);
    return writeNewFile(path, text) ? `  wrote ${path}` : `  kept  ${path}, which was there`;
  });
}
