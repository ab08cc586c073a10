import { isInside, realPath } from "../files/paths.ts";
import type { Setup } from "../setup/setup.ts";

export const OUTSIDE_MESSAGE = "--untrusted reads no file outside the source folder";

/** Under `--untrusted`, a site's files may name only each other. A plugin's files are trusted, as its code is. */
export class Confinement {
  /** Absent where the site is trusted. */
  readonly #siteFolder: string | undefined;
  readonly #namedByPlugins = new Set<string>();

  constructor({ build }: Setup, entries: readonly string[]) {
    this.#siteFolder = build.untrusted ? realPath(build.srcDir) : undefined;
    for (const file of entries) this.trust(file);
  }

  trust(file: string): void {
    if (this.#siteFolder) this.#namedByPlugins.add(realPath(file));
  }

  /** Whether `importer` may name `file`. Both are absolute paths. */
  allows(importer: string, file: string): boolean {
    if (!this.#isInSite(importer)) this.trust(file);
    return !this.#isInSite(importer) || this.#isInSite(file);
  }

  /** Whether a file may be read at all. An import of a pattern reaches files that no one importer named. */
  mayRead(file: string): boolean {
    return !this.#siteFolder || this.#isInSite(file) || this.#namedByPlugins.has(realPath(file));
  }

  #isInSite(file: string): boolean {
    return this.#siteFolder !== undefined && isInside(this.#siteFolder, realPath(file));
  }
}
