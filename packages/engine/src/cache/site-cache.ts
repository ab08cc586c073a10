import { appendFileSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../files/replace-file.ts";
import { isBroken, type SourceFile, type SourceRecord } from "../load/records.ts";
import type { Setup } from "../setup/setup.ts";
import { CacheFiles, RecordLog } from "./cache-files.ts";
import { writeCheckedJson } from "./checked-files.ts";
import { checkedLine } from "./checked-lines.ts";
import { FileDigests } from "./file-digests.ts";
import { decodeRecord, type RecordCache } from "./record-cache.ts";

const APPEND_AFTER_LINES = 500;

function fileSizes(folder: string): Map<string, number> {
  return new Map(readdirSync(folder).map((name) => [name, statSync(join(folder, name)).size]));
}

/**
 * The loaded sources of one site, between builds. Records are appended to a log, and their long text to packs. Either
 * is given up once more than half of it is out of date, which bounds the cache at twice what the site needs.
 */
export class SiteCache implements RecordCache {
  readonly files: CacheFiles;
  readonly digests: FileDigests;
  readonly fingerprint: string;
  readonly #setup: Setup;
  readonly #packSizes: ReadonlyMap<string, number>;
  readonly #log: RecordLog | undefined;
  #linesAdded = 0;
  #unwritten: string[] = [];

  /** Opens a site's cache. What another fingerprint left, or anything damaged, is dropped. */
  constructor(folder: string, fingerprint: string, setup: Setup) {
    this.files = new CacheFiles(folder);
    this.#setup = setup;
    this.fingerprint = fingerprint;
    this.#log = this.files.readLog(fingerprint);
    if (!this.#log) this.clear();
    for (const made of [this.files.packs, this.files.results]) mkdirSync(made, { recursive: true });
    this.#packSizes = fileSizes(this.files.packs);
    this.digests = new FileDigests(setup, this.files.readDigests());
  }

  recall(file: SourceFile): SourceRecord | undefined {
    const json = this.#log?.take(file.source);
    const record = json === undefined ? undefined : decodeRecord(json, file, this.#setup);
    const pack = record?.pack;
    return pack && (this.#packSizes.get(pack[0]) ?? 0) < pack[2] ? undefined : record;
  }

  remember(record: SourceRecord, json: string): void {
    if (isBroken(record) || record.isVolatile) return;
    this.#linesAdded++;
    this.#add(record.source, json);
  }

  /** Writes the cache out, and drops what is mostly out of date. Call it once nothing will read the packs again. */
  save(records: readonly SourceRecord[]): void {
    const { files } = this;
    this.#flush();
    if ((this.#log?.lineCount ?? 0) + this.#linesAdded > 2 * records.length) this.#compactLog(records);
    this.saveDigests();
    const inUse = new Map<string, number>();
    for (const { pack } of records) if (pack) inUse.set(pack[0], (inUse.get(pack[0]) ?? 0) + pack[2] - pack[1]);
    for (const [name, size] of fileSizes(files.packs)) {
      // The few records that still need such a pack are loaded again by the next build.
      if (2 * (inUse.get(name) ?? 0) < size) rmSync(join(files.packs, name));
    }
  }

  saveDigests(): void {
    if (this.digests.hasChanged) writeCheckedJson(this.files.digests, this.digests.entries());
  }

  keepResults(names: ReadonlySet<string>): void {
    const { results } = this.files;
    for (const name of readdirSync(results)) if (!names.has(name)) rmSync(join(results, name));
  }

  clear(): void {
    const { log, lastBuild, packs, results } = this.files;
    for (const path of [log, lastBuild, packs, results]) rmSync(path, { recursive: true, force: true });
    replaceFile(log, checkedLine(this.fingerprint));
  }

  #add(source: string, json: string): void {
    this.#unwritten.push(RecordLog.line(source, json));
    if (this.#unwritten.length >= APPEND_AFTER_LINES) this.#flush();
  }

  #flush(): void {
    if (this.#unwritten.length > 0) appendFileSync(this.files.log, checkedLine(this.#unwritten.join("")));
    this.#unwritten = [];
  }

  #compactLog(records: readonly SourceRecord[]): void {
    const log = this.files.readLog(this.fingerprint);
    replaceFile(this.files.log, checkedLine(this.fingerprint));
    for (const { source } of records) {
      const json = log?.take(source);
      if (json !== undefined) this.#add(source, json);
    }
    this.#flush();
  }
}
