import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "@kitchensink/core";
import { usedByPlugins } from "../assets/used-by-plugins.ts";
import type { FileDigests } from "../cache/file-digests.ts";
import { decodeRecord, type RecordCache } from "../cache/record-cache.ts";
import { type Dependency, isBroken, type LoadJob, type SourceFile, type SourceRecord } from "../load/records.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";
import type { ChangeDetector } from "./change-detector.ts";

interface StaleFile {
  readonly file: SourceFile;
  readonly index: number;
  readonly costly: SourceRecord["costly"];
  /** From before the file is read, so that a change in between shows next time. */
  readonly signature: string | undefined;
}

/** A broken file is always loaded again, and may give the same faults. */
function isSame(record: SourceRecord, before: SourceRecord | undefined): boolean {
  return record === before || (isBroken(record) && isDeepStrictEqual(record.diagnostics, before?.diagnostics));
}

/** The record of each source of a session. Only a file that changed, or whose dependencies did, is loaded again. */
export class LoadedSources {
  readonly digests: FileDigests;
  readonly #pool: ThreadPool;
  /** Dropped after the first load, with the records that it still holds. */
  #cache: RecordCache | undefined;
  #files: readonly SourceFile[] = [];
  /** In the order of `#files`. Until the first load, these are the cache's, and some are absent. */
  #records: (SourceRecord | undefined)[] = [];
  /** The place of each source in `#files`. It is made when it is first needed. */
  #indexes: Map<string, number> | undefined;
  /** For each file that is broken now, what it was when it last loaded. */
  readonly #lastGood = new Map<string, SourceRecord>();

  constructor(pool: ThreadPool, cache: RecordCache) {
    this.#pool = pool;
    this.#cache = cache;
    this.digests = cache.digests;
  }

  /** Lines the known records up with `files`. It looks at no source. True where a file has come or gone. */
  #recall(files: readonly SourceFile[]): boolean {
    if (files === this.#files) return false;
    const cache = this.#cache;
    const known = new Map(this.latest().map((record) => [record.source, record]));
    const records = files.map((file) => known.get(file.source) ?? cache?.recall(file));
    const hasChanged = records.length !== this.#records.length || records.some((one, at) => one !== this.#records[at]);
    [this.#files, this.#records, this.#indexes] = [files, records, undefined];
    return hasChanged;
  }

  /** Brings the records of `files` up to date. False where all are as they were. */
  async load(files: readonly SourceFile[], detector: ChangeDetector): Promise<boolean> {
    let hasChanged = this.#recall(files);
    const cache = this.#cache;
    cache?.release?.();
    this.#cache = undefined;
    const stale: StaleFile[] = [];
    files.forEach((file, index) => {
      const record = this.#records[index];
      if (record && detector.isCurrent(record, file)) return;
      const costly = (this.#lastGood.get(file.source) ?? record)?.costly;
      stale.push({ file, index, costly, signature: this.digests.signatureOf(file.source) });
      // A cached record is no state that this session has shown, so a broken file does not fall back on it.
      if (cache) this.#records[index] = undefined;
    });
    await this.#pool.run("load", stale, {
      toJob: ({ file, costly }): LoadJob => (costly ? { ...file, costly } : file),
      onResult: ({ file, index, signature }, json) => {
        const record = decodeRecord(json, file, this.#pool.runner.setup);
        if (record.digest) this.digests.note(file.source, signature, record.digest);
        cache?.remember?.(record, json);
        if (this.#replace(index, record)) hasChanged = true;
      },
    });
    return hasChanged;
  }

  /** The record of every source, broken ones included. */
  latest(): SourceRecord[] {
    return this.#records.filter((record) => record !== undefined);
  }

  /** The latest record of one source, broken or not. */
  recordOf(source: string): SourceRecord | undefined {
    this.#indexes ??= new Map(this.#files.map((file, index) => [file.source, index]));
    return this.#records[this.#indexes.get(source) ?? -1];
  }

  /** What to plan from. A broken file is as it last loaded, or else left out, so that the others' faults show too. */
  sound(): SourceRecord[] {
    return this.latest()
      .map((record) => (isBroken(record) ? this.#lastGood.get(record.source) : record))
      .filter((record) => record !== undefined);
  }

  /** A file of no known type gets no warning where plugins use it. `ofPlan` is what planning has read. */
  diagnostics(ofPlan: readonly Dependency[] = []): Diagnostic[] {
    const hasUse = usedByPlugins(this.#pool.runner.setup, this.latest(), ofPlan);
    const isUsed = (record: SourceRecord): boolean => !record.type && !isBroken(record) && hasUse(record.source);
    return this.#records
      .filter((record) => record?.diagnostics && !isUsed(record))
      .flatMap((record) => record?.diagnostics ?? []);
  }

  /** All that loading looked at besides the sources themselves. One that many files read is here as many times. */
  dependencies(): Dependency[] {
    return this.#records.filter((record) => record?.dependencies).flatMap((record) => record?.dependencies ?? []);
  }

  #replace(index: number, record: SourceRecord): boolean {
    const before = this.#records[index];
    this.#records[index] = record;
    if (!before || !isBroken(record)) this.#lastGood.delete(record.source);
    else if (!isBroken(before)) this.#lastGood.set(record.source, before);
    return !isSame(record, before);
  }
}
