import { appendFileSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent, replaceFile } from "../files/replace-file.ts";
import { decodeRecord, isBroken, type Memory } from "../load/load-sources.ts";
import type { SourceFile, SourceRecord } from "../load/records.ts";
import type { Setup } from "../setup/setup.ts";
import { checkedLine, readCheckedLines } from "./checked-lines.ts";
import { FileDigests } from "./file-digests.ts";

const APPEND_AFTER_LINES = 500;
const TAB = 0x09;

/** Each line is a source's name, a tab and its record. A later line replaces an earlier one. */
function linesBySource(lines: readonly Buffer[]): Map<string, Buffer> {
  return new Map(lines.map((line) => [line.toString("utf8", 0, line.indexOf(TAB)), line]));
}

function fileSizes(folder: string): Map<string, number> {
  return new Map(readdirSync(folder).map((name) => [name, statSync(join(folder, name)).size]));
}

/**
 * The loaded sources of one site, between builds. Records are appended to a log, and their long text to packs. Either
 * is given up once more than half of it is out of date, which bounds the cache at twice what the site needs.
 */
export class SiteCache implements Memory {
  readonly digests: FileDigests;
  readonly packs: string;
  /** Holds the results of costly renderers. */
  readonly results: string;
  readonly #setup: Setup;
  readonly #log: string;
  readonly #digestsFile: string;
  readonly #header: string;
  readonly #packSizes: ReadonlyMap<string, number>;
  readonly #lines: Map<string, Buffer>;
  #lineCount: number;
  #unwritten: string[] = [];

  /** What another fingerprint left, or anything damaged, is dropped. */
  constructor(folder: string, fingerprint: string, setup: Setup) {
    this.#setup = setup;
    this.#log = join(folder, "records");
    this.#digestsFile = join(folder, "digests");
    this.#header = checkedLine(fingerprint);
    this.packs = join(folder, "packs");
    this.results = join(folder, "results");
    const [header, ...lines] = this.#read(this.#log);
    const isUsable = header?.toString() === fingerprint;
    if (!isUsable) this.clear();
    for (const made of [this.packs, this.results]) mkdirSync(made, { recursive: true });
    this.#lines = linesBySource(isUsable ? lines : []);
    this.#lineCount = isUsable ? lines.length : 0;
    this.#packSizes = fileSizes(this.packs);
    this.digests = new FileDigests(
      setup.build.srcDir,
      JSON.parse(this.#read(this.#digestsFile)[0]?.toString() ?? "[]"),
    );
  }

  recall(file: SourceFile): SourceRecord | undefined {
    const key = JSON.stringify(file.source);
    const line = this.#lines.get(key);
    if (!line) return undefined;
    this.#lines.delete(key);
    const record = decodeRecord(line.toString("utf8", line.indexOf(TAB) + 1), file, this.#setup);
    const [pack, , end] = record.pack ?? [];
    return pack && (this.#packSizes.get(pack) ?? 0) < (end ?? 0) ? undefined : record;
  }

  remember(record: SourceRecord, json: string): void {
    if (isBroken(record) || record.isVolatile) return;
    this.#unwritten.push(checkedLine(`${JSON.stringify(record.source)}\t${json}`));
    this.#lineCount++;
    if (this.#unwritten.length >= APPEND_AFTER_LINES) this.#append();
  }

  /** Call it once nothing will read the packs again. */
  save(records: readonly SourceRecord[]): void {
    this.#append();
    if (this.#lineCount > 2 * records.length) this.#compactLog(records);
    if (this.digests.hasChanged) replaceFile(this.#digestsFile, checkedLine(JSON.stringify(this.digests.entries())));
    const inUse = new Map<string, number>();
    for (const { pack } of records) if (pack) inUse.set(pack[0], (inUse.get(pack[0]) ?? 0) + pack[2] - pack[1]);
    for (const [name, size] of fileSizes(this.packs)) {
      // The few records that still need such a pack are loaded again by the next build.
      if (2 * (inUse.get(name) ?? 0) < size) rmSync(join(this.packs, name));
    }
  }

  keepResults(names: ReadonlySet<string>): void {
    for (const name of readdirSync(this.results)) if (!names.has(name)) rmSync(join(this.results, name));
  }

  clear(): void {
    for (const path of [this.#log, this.packs, this.results]) rmSync(path, { recursive: true, force: true });
    replaceFile(this.#log, this.#header);
  }

  #read(file: string): Buffer[] {
    return readCheckedLines(readIfPresent(file) ?? Buffer.alloc(0)) ?? [];
  }

  #append(): void {
    if (this.#unwritten.length > 0) appendFileSync(this.#log, this.#unwritten.join(""));
    this.#unwritten = [];
  }

  #compactLog(records: readonly SourceRecord[]): void {
    const lines = linesBySource(this.#read(this.#log).slice(1));
    const kept = records.flatMap(({ source }) => lines.get(JSON.stringify(source)) ?? []);
    const texts = [this.#header, ...kept.map((line) => checkedLine(line.toString()))];
    replaceFile(this.#log, Buffer.concat(texts.map((text) => Buffer.from(text))));
  }
}
