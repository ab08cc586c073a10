import type { FileDigests } from "../cache/file-digests.ts";
import { dependencyChecker } from "../load/dependencies.ts";
import { type Dependency, isBroken, type SourceFile, type SourceRecord, termsKey } from "../load/records.ts";
import type { Setup } from "../setup/setup.ts";

/** Tells what is out of date, be it a record, a plan or a whole build. Make a new one for each look at the site. */
export class ChangeDetector {
  readonly #digests: FileDigests;
  readonly #edited: ReadonlySet<string> | undefined;
  readonly #isAsItWas: (dependency: Dependency) => boolean;

  /** `edited` has sources, by their paths from the source folder, where the caller knows that nothing else changed. */
  constructor(setup: Setup, digests: FileDigests, edited?: ReadonlySet<string>) {
    this.#digests = digests;
    this.#edited = edited;
    this.#isAsItWas = dependencyChecker(setup, (source) => digests.of(source));
  }

  /** Whether every file, variable and fact of a list is as it was when it was read. */
  holds(dependencies: readonly Dependency[] = []): boolean {
    return !this.#mayHaveChanged(dependencies) || dependencies.every(this.#isAsItWas);
  }

  /** Whether loading `file` again would give `record`. */
  isCurrent(record: SourceRecord, file: SourceFile): boolean {
    const { dependencies = [] } = record;
    if (record.path !== file.path || record.mount !== file.mount || termsKey(record) !== termsKey(file)) return false;
    // A save elsewhere is no reason to fetch a URL again, or to try a broken file again.
    if (this.#edited?.has(file.source) === false && !this.#mayHaveChanged(dependencies)) return true;
    if (record.isVolatile || isBroken(record)) return false;
    return record.digest === this.#digests.of(file.source) && this.holds(dependencies);
  }

  #mayHaveChanged(dependencies: readonly Dependency[]): boolean {
    const edited = this.#edited;
    return !edited || dependencies.some(([, name]) => edited.has(name));
  }
}
