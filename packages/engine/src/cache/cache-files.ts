import { join } from "node:path";
import { readIfPresent } from "../files/replace-file.ts";
import { readCheckedJson } from "./checked-json.ts";
import { readCheckedLines } from "./checked-lines.ts";
import type { DigestEntry } from "./file-digests.ts";

const TAB = 0x09;
/** JSON never holds it unescaped. */
const RECORD_END = "\x1e";

/** A checked line holds many records, as one checksum for each would cost more than reading them. */
function splitRecords(line: Buffer): Buffer[] {
  const records: Buffer[] = [];
  for (let start = 0, end = 0; start < line.length; start = end + 1) {
    end = line.indexOf(RECORD_END.charCodeAt(0), start);
    if (end < 0) break;
    records.push(line.subarray(start, end));
  }
  return records;
}

/** The log's lines, as bytes. A later line for a source replaces an earlier one. */
export class RecordLog {
  readonly lineCount: number;
  readonly #lines: Map<string, Buffer>;

  constructor(lines: readonly Buffer[]) {
    this.lineCount = lines.length;
    this.#lines = new Map(lines.map((line) => [line.toString("utf8", 0, line.indexOf(TAB)), line]));
  }

  static line(source: string, json: string): string {
    return `${JSON.stringify(source)}\t${json}${RECORD_END}`;
  }

  /** A source's record, as JSON. It is given once, so that the log's memory is freed as it is used. */
  take(source: string): string | undefined {
    const key = JSON.stringify(source);
    const line = this.#lines.get(key);
    this.#lines.delete(key);
    return line?.toString("utf8", line.indexOf(TAB) + 1);
  }
}

/** Where the parts of one site's cache are, and how they read. Anything damaged reads as absent. */
export class CacheFiles {
  readonly log: string;
  readonly digests: string;
  readonly lastBuild: string;
  readonly packs: string;
  /** Holds the results of costly renderers. */
  readonly results: string;

  constructor(folder: string) {
    this.log = join(folder, "records");
    this.digests = join(folder, "digests");
    this.lastBuild = join(folder, "last-build");
    this.packs = join(folder, "packs");
    this.results = join(folder, "results");
  }

  /** Its first line is the fingerprint that it was written under. */
  readLog(fingerprint: string): RecordLog | undefined {
    const lines = readCheckedLines(readIfPresent(this.log) ?? Buffer.alloc(0)) ?? [];
    return lines[0]?.toString() === fingerprint ? new RecordLog(lines.slice(1).flatMap(splitRecords)) : undefined;
  }

  readDigests(): DigestEntry[] {
    return readCheckedJson(this.digests) ?? [];
  }
}
