import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { digestOf } from "../data/digest.ts";
import { namerFrom } from "../files/paths.ts";
import { readIfPresent } from "../files/replace-file.ts";
import type { Dependency } from "../load/records.ts";

/** The endings that esbuild tries for an import that has none. */
const IMPLIED_ENDINGS = [".tsx", ".ts", ".jsx", ".js", ".css", ".json"];
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

function* foldersAbove(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* foldersAbove(dirname(folder));
}

/** Every file that a bundle read or looked for. The bundle is current while all of these are as they were. */
export class InputLog {
  readonly #nameOf: (file: string) => string;
  readonly #digests = new Map<string, string | null>();

  constructor(srcDir: string) {
    this.#nameOf = namerFrom(resolve(srcDir));
  }

  get dependencies(): Dependency[] {
    return [...this.#digests].map(([name, digest]) => ["file", name, digest]);
  }

  /** The bytes of a file, by its absolute path; `undefined` where there is none. */
  read(file: string): Buffer | undefined {
    const bytes = readIfPresent(file);
    const name = this.#nameOf(file);
    // The first digest stands, so that a file that changes during a build shows as changed at the next.
    if (!this.#digests.has(name)) this.#digests.set(name, bytes ? digestOf(bytes) : null);
    return bytes;
  }

  add(dependencies: readonly Dependency[]): void {
    for (const [, name, digest] of dependencies) this.#digests.set(name, digest);
  }

  /** Says that the bundle rests on more than files, such as the names in a folder, so it is never current. */
  markVolatile(): void {
    this.#digests.set("", "volatile");
  }

  /** Notes the files that decide where an import leads, so that a new file or a new version of a package is noticed. */
  noteImport(specifier: string, folder: string): void {
    if (specifier.startsWith("#")) this.#noteFirst(folder, "package.json");
    else if (!specifier.startsWith(".") && !isAbsolute(specifier)) {
      this.#noteFirst(folder, join("node_modules", PACKAGE_NAME.exec(specifier)?.[0] ?? "", "package.json"));
    } else if (!folder.includes(`${sep}node_modules${sep}`)) this.#noteCandidates(resolve(folder, specifier));
  }

  #noteFirst(start: string, path: string): void {
    for (const folder of foldersAbove(start)) if (this.read(join(folder, path))) return;
  }

  #noteCandidates(path: string): void {
    if (this.read(path)) return;
    const stems = [path, path.replace(/\.jsx?$/, ""), ...(existsSync(path) ? [join(path, "index")] : [])];
    for (const stem of new Set(stems)) for (const ending of IMPLIED_ENDINGS) this.read(stem + ending);
  }
}

/** Whether each file is as it was when it was noted. */
export function inputsAreCurrent(dependencies: readonly Dependency[], srcDir: string): boolean {
  return dependencies.every(([, name, digest]) => {
    const bytes = readIfPresent(resolve(srcDir, name));
    return digest === (bytes ? digestOf(bytes) : null);
  });
}
