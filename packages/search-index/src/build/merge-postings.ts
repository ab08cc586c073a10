import { ByteReader, ByteWriter } from "../format/bytes.ts";
import type { Postings } from "../format/postings.ts";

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
    let lastPage = 0;
    let end = 0;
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

/** Changes `postings` in place. `isDropped` is set at the number of each page that is gone or replaced. */
export function mergePostings(
  postings: Map<string, Postings>,
  isDropped: Uint8Array,
  added: ReadonlyMap<string, Postings>,
): void {
  const terms = new Set(isDropped.includes(1) ? [...postings.keys(), ...added.keys()] : added.keys());
  for (const term of terms) {
    const [earlier, more = NONE] = [postings.get(term), added.get(term)];
    const merged = earlier ? merge(earlier, isDropped, more) : more;
    if (merged.length > 0) postings.set(term, merged);
    else postings.delete(term);
  }
}
