import { ByteReader, ByteWriter } from "../format/bytes.ts";
import type { Postings } from "../format/postings.ts";
import type { PreparedPage } from "./prepared-page.ts";

/** Writes the postings of one term, page after page. */
class PostingsWriter extends ByteWriter {
  lastPage = 0;

  /** `source` holds the page's block of positions, and perhaps the postings that follow it, up to `lastPage`. */
  add(page: number, source: Uint8Array, start: number, end: number, lastPage: number = page): void {
    this.number(page - this.lastPage);
    this.copy(source, start, end);
    this.lastPage = lastPage;
  }
}

/** Walks through postings without decoding their positions. */
class PostingsCursor extends ByteReader {
  /** `END` after the last page. */
  page = 0;
  /** Where the page's block of positions starts. It ends at `offset`. */
  start = 0;

  advance(): this {
    if (this.isAtEnd) this.page = END;
    else {
      this.page += this.number();
      this.start = this.offset;
      this.skipBlock();
    }
    return this;
  }
}

const END = 2 ** 30;
const NONE = new Uint8Array();

/** The earlier postings without the dropped pages, and with the added ones. Runs that stay are copied whole. */
function merge(earlier: Postings, isDropped: Uint8Array, added: Postings): Postings {
  const old = new PostingsCursor(earlier).advance();
  const fresh = new PostingsCursor(added).advance();
  let merged: PostingsWriter | undefined;
  while (old.page < END || fresh.page < END) {
    const { page: firstPage, start } = old;
    let [lastPage, end] = [0, 0];
    while (old.page < fresh.page && !isDropped[old.page]) {
      lastPage = old.page;
      end = old.offset;
      old.advance();
    }
    if (!merged && old.page === END && fresh.page === END) return earlier;
    merged ??= new PostingsWriter(earlier.length + added.length + 8);
    if (end > 0) merged.add(firstPage, old.bytes, start, end, lastPage);
    if (old.page < END && old.page <= fresh.page) old.advance();
    else if (fresh.page < END) {
      merged.add(fresh.page, fresh.bytes, fresh.start, fresh.offset);
      fresh.advance();
    }
  }
  return merged?.bytes() ?? NONE;
}

/** The postings of the pages that an update adds. */
export class AddedPostings {
  readonly #writers = new Map<string, PostingsWriter>();

  /** Pages must come in the order of their numbers. */
  add(page: number, { terms, positions }: PreparedPage): void {
    for (const term of terms) {
      let writer = this.#writers.get(term);
      if (!writer) {
        writer = new PostingsWriter();
        this.#writers.set(term, writer);
      }
      const start = positions.offset;
      positions.skipBlock();
      writer.add(page, positions.bytes, start, positions.offset);
    }
  }

  /** Changes `postings` in place. `isDropped` is set at the number of each page that is gone or replaced. */
  mergeInto(postings: Map<string, Postings>, isDropped: Uint8Array): void {
    const dropsAny = isDropped.includes(1);
    for (const [term, earlier] of postings) {
      const added = this.#writers.get(term)?.bytes();
      this.#writers.delete(term);
      if (!added && !dropsAny) continue;
      const merged = merge(earlier, isDropped, added ?? NONE);
      if (merged.length > 0) postings.set(term, merged);
      else postings.delete(term);
    }
    for (const [term, writer] of this.#writers) postings.set(term, writer.bytes());
  }
}
