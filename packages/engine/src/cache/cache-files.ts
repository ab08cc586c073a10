import { join } from "node:path";
import { readCheckedFile, readCheckedJson } from "./checked-files.ts";
import type { DigestEntry } from "./file-digests.ts";

// JSON never holds either unescaped.
const SOURCE_END = 0x09;
const RECORD_END = 0x1e;

/** The log's records. A later one for a source replaces an earlier one. */
export class RecordLog {
  readonly lineCount: number = 0;
  readonly #records = new Map<string, { readonly block: Buffer; readonly start: number; readonly end: number }>();

  /** A block is a checked line. It holds many records, as a checksum for each would cost more than reading them. */
  constructor(blocks: readonly Buffer[]) {
    for (const block of blocks) {
      for (let from = 0, end = block.indexOf(RECORD_END); end >= 0; end = block.indexOf(RECORD_END, from)) {
        const start = block.indexOf(SOURCE_END, from) + 1;
        this.#records.set(block.toString("utf8", from, start - 1), { block, start, end });
        this.lineCount++;
        from = end + 1;
      }
    }
  }

  static line(source: string, json: string): string {
    return JSON.stringify(source) + String.fromCharCode(SOURCE_END) + json + String.fromCharCode(RECORD_END);
  }

  /** A source's record, as JSON. It is given once, so that the log's memory is freed as it is used. */
  take(source: string): string | undefined {
    const key = JSON.stringify(source);
    const found = this.#records.get(key);
    this.#records.delete(key);
    return found?.block.toString("utf8", found.start, found.end);
  }
}

/** Where the parts of one site's cache are, and how they read. Anything damaged reads as absent. */
export class CacheFiles {
  readonly log: string;
  readonly digests: string;
  readonly lastBuild: string;
  readonly packs: string;
  /** The folder of the results of costly renderers. */
  readonly results: string;

  constructor(folder: string) {
    this.log = join(folder, "records");
    this.digests = join(folder, "digests");
    this.lastBuild = join(folder, "last-build");
    this.packs = join(folder, "packs");
    this.results = join(folder, "results");
  }

  /** The log of records, unless it is damaged or was written under another fingerprint. */
  readLog(fingerprint: string): RecordLog | undefined {
    const lines = readCheckedFile(this.log);
    return lines[0]?.toString() === fingerprint ? new RecordLog(lines.slice(1)) : undefined;
  }

  readDigests(): DigestEntry[] {
    return readCheckedJson(this.digests) ?? [];
  }
}
