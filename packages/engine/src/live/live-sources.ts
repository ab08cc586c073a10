import { statSync } from "node:fs";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "@kitchensink/core";
import { borrowCache } from "../cache/borrow-cache.ts";
import { FileDigests } from "../cache/file-digests.ts";
import { pathFrom } from "../files/paths.ts";
import { type FoundSources, findSources } from "../load/find-sources.ts";
import { isBroken, loadSources, type RecordCache } from "../load/load-sources.ts";
import type { SourceFile, SourceRecord } from "../load/records.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";

/** A broken file is always loaded again, and may give the same faults. */
function isSame(record: SourceRecord, before: SourceRecord): boolean {
  return record === before || (isBroken(record) && isDeepStrictEqual(record.diagnostics, before.diagnostics));
}

/** The loaded sources of a live site. */
export class LiveSources {
  digests: FileDigests;
  readonly #pool: ThreadPool;
  #found: FoundSources | undefined;
  #latest = new Map<string, SourceRecord>();
  /** For each file that is broken now, what it was when it last loaded. */
  readonly #lastGood = new Map<string, SourceRecord>();

  constructor(pool: ThreadPool) {
    this.#pool = pool;
    this.digests = new FileDigests(pool.runner.setup.build.srcDir);
  }

  /** With a list of absolute paths, only those files and what read them are looked at. False if none changed. */
  async refresh(changed: readonly string[] | undefined): Promise<boolean> {
    const { runner } = this.#pool;
    const names = new Set(changed?.map((path) => pathFrom(runner.setup.build.srcDir, path)));
    const isEditsOnly = changed !== undefined && [...names].every((name) => this.#isStillASource(name));
    const found = isEditsOnly && this.#found ? this.#found : await findSources(runner);
    const isTouched = ({ source }: SourceFile): boolean =>
      names.has(source) || (this.#latest.get(source)?.dependencies?.some(([, name]) => names.has(name)) ?? false);
    const isPartial = found === this.#found;
    const records = await this.#load(isPartial ? found.files.filter(isTouched) : found.files);
    const latest = isPartial ? this.#latest : new Map<string, SourceRecord>();
    let hasChanged =
      !isPartial &&
      (records.length !== this.#latest.size || !isDeepStrictEqual(found.diagnostics, this.#found?.diagnostics));
    for (const record of records) {
      const before = this.#latest.get(record.source);
      hasChanged ||= !before || !isSame(record, before);
      if (!isBroken(record)) this.#lastGood.delete(record.source);
      else if (before && !isBroken(before)) this.#lastGood.set(record.source, before);
      latest.set(record.source, record);
    }
    this.#latest = latest;
    this.#found = found;
    return hasChanged;
  }

  /** What to plan from. */
  records(): SourceRecord[] {
    const all = [...this.#latest.values()].map((record) =>
      isBroken(record) ? this.#lastGood.get(record.source) : record,
    );
    return all.filter((record) => record !== undefined);
  }

  diagnostics(): Diagnostic[] {
    const records = [...this.#latest.values()].filter(({ diagnostics }) => diagnostics);
    return [...(this.#found?.diagnostics ?? []), ...records.flatMap(({ diagnostics }) => diagnostics ?? [])];
  }

  dependencies(): string[] {
    const names = new Set<string>();
    for (const { dependencies } of this.#latest.values()) {
      for (const [kind, name] of dependencies ?? []) if (kind === "file") names.add(name);
    }
    return [...names].map((name) => resolve(this.digests.folder, name)).concat([...(this.#found?.reads ?? [])]);
  }

  #load(files: readonly SourceFile[]): Promise<SourceRecord[]> {
    const recall: RecordCache["recall"] = ({ source }) => {
      const record = this.#latest.get(source);
      return record && !isBroken(record) ? record : undefined;
    };
    const loadWith = (borrowed?: RecordCache): Promise<SourceRecord[]> => {
      this.digests = borrowed?.digests ?? this.digests;
      return loadSources(files, this.#pool, borrowed ?? { digests: this.digests, recall, remember: () => {} });
    };
    return this.#found ? loadWith() : borrowCache(this.#pool.runner, loadWith);
  }

  #isStillASource(name: string): boolean {
    return (
      this.#latest.has(name) &&
      !this.#found?.reads.has(resolve(this.digests.folder, name)) &&
      statSync(resolve(this.digests.folder, name), { throwIfNoEntry: false })?.isFile() === true
    );
  }
}
