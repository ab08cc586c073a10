import { join } from "node:path";
import { readCheckedFile, readCheckedJson } from "./checked-files.ts";
import type { DigestEntry } from "./file-digests.ts";

// JSON never holds either unescaped.
const SOURCE_END = "\t";
const RECORD_END = "\x1e";

/** JSON in ASCII, which is read several times faster than UTF-8. */
function inAscii(json: string): string {
  return json.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The log's records. A later one for a source replaces an earlier one. */
export class RecordLog {
  readonly #records = new Map<string, string>();
  readonly #unread: Buffer[];
  #lineCount = 0;

  /** A block is a checked line. It holds many records, as a checksum for each would cost more than reading them. */
  constructor(blocks: readonly Buffer[]) {
    this.#unread = [...blocks];
  }

  get lineCount(): number {
    this.#readBlocks();
    return this.#lineCount;
  }

  static line(source: string, json: string): string {
    return inAscii(JSON.stringify(source) + SOURCE_END + json + RECORD_END);
  }

  /** A source's record, as JSON. It is given once, so that the log's memory is freed as it is used. */
  take(source: string): string | undefined {
    if (this.#unread.length > 0) this.#readBlocks();
    const json = this.#records.get(source);
    this.#records.delete(source);
    return json;
  }

  /** Put off, since a build in which nothing has changed needs no record. */
  #readBlocks(): void {
    for (const block of this.#unread.splice(0)) {
      for (const line of block.toString("latin1").split(RECORD_END).slice(0, -1)) {
        const end = line.indexOf(SOURCE_END);
        this.#records.set(JSON.parse(line.slice(0, end)), line.slice(end + 1));
        this.#lineCount++;
      }
    }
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
