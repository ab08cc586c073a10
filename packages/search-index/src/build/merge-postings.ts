import { ByteWriter, endOfBlock, ONE_BYTE } from "../format/bytes.ts";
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

const END = 2 ** 30;
const NONE = new Uint8Array();

/** Walks through postings without decoding their positions. */
class PostingsCursor {
  readonly bytes: Uint8Array;
  /** `END` after the last page. */
  page = 0;
  /** Where the page's block of positions starts and ends. */
  start = 0;
  end = 0;
  /** The page before this one, and where its block ends. */
  previousPage = 0;
  previousEnd = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.advance();
  }

  /** Goes to the next page, and on from there to the first that is dropped or not before `limit`. */
  advance(limit = 0, isDropped: Uint8Array = NONE): void {
    // Every update takes this loop through the whole index, so it reads its numbers by itself.
    const { bytes } = this;
    let { page, start, end, previousPage, previousEnd } = this;
    do {
      previousPage = page;
      previousEnd = end;
      if (end >= bytes.length) {
        page = END;
        break;
      }
      start = end;
      for (let shift = 0, byte = 0x80; byte > ONE_BYTE; shift += 7) {
        byte = bytes[start++] as number;
        page += (byte & ONE_BYTE) << shift;
      }
      const length = bytes[start] as number;
      end = length <= ONE_BYTE ? start + 1 + length : endOfBlock(bytes, start);
    } while (page < limit && isDropped[page] === 0);
    this.page = page;
    this.start = start;
    this.end = end;
    this.previousPage = previousPage;
    this.previousEnd = previousEnd;
  }
}

/** The earlier postings without the dropped pages, and with the added ones. Runs that stay are copied whole. */
function merge(earlier: Postings, isDropped: Uint8Array, added: Postings): Postings {
  const old = new PostingsCursor(earlier);
  const fresh = new PostingsCursor(added);
  let merged: PostingsWriter | undefined;
  while (old.page < END || fresh.page < END) {
    const { page: firstPage, start } = old;
    const isKept = firstPage < fresh.page && !isDropped[firstPage];
    if (isKept) old.advance(fresh.page, isDropped);
    if (!merged && old.page === END && fresh.page === END) return earlier;
    merged ??= new PostingsWriter(earlier.length + added.length + 8);
    if (isKept) merged.add(firstPage, earlier, start, old.previousEnd, old.previousPage);
    if (old.page < END && old.page <= fresh.page) old.advance();
    else if (fresh.page < END) {
      merged.add(fresh.page, added, fresh.start, fresh.end);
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
