import { decodeText, endOfBlock, ONE_BYTE, putNumber, sizeOfNumber } from "../format/bytes.ts";
import type { Postings } from "../format/postings.ts";
import { Arena } from "./arena.ts";
import type { PreparedPage } from "./prepared-page.ts";
import { LINE_END, TermTable } from "./term-table.ts";

interface AddedPage {
  readonly number: number;
  /** The numbers of its terms, and a block of positions for each. */
  readonly terms: Int32Array;
  readonly positions: Uint8Array;
}

/**
 * Turns the terms of pages into the pages of terms. This is the one part of a build that no other thread can share, so
 * it measures first, and then fills one buffer, in place of growing a list for each term.
 */
export class Inverter {
  readonly #table = new TermTable();
  readonly #arena = new Arena();
  readonly #pages: AddedPage[] = [];
  /** By term number: the size of its postings so far, and the last page in them. */
  readonly #sizes: number[] = [];
  readonly #lastPages: number[] = [];
  /** These serve page after page. */
  #codes = new Uint16Array(4096);
  #numbers = new Int32Array(4096);

  /** Pages must come in the order of their numbers. */
  add(number: number, page: PreparedPage): void {
    const terms = this.#numberTerms(page.terms);
    const [sizes, lastPages] = [this.#sizes, this.#lastPages];
    while (sizes.length < this.#table.size) {
      sizes.push(0);
      lastPages.push(0);
    }
    // A copy of the positions lets the page's text go.
    const positions = this.#arena.keepBytes(page.positions);
    for (let at = 0, from = 0; at < terms.length; at++) {
      const term = terms[at] as number;
      const length = positions[from] as number;
      const end = length <= ONE_BYTE ? from + 1 + length : endOfBlock(positions, from);
      const gap = number - (lastPages[term] as number);
      sizes[term] = (sizes[term] as number) + (gap <= ONE_BYTE ? 1 : sizeOfNumber(gap)) + end - from;
      lastPages[term] = number;
      from = end;
    }
    this.#pages.push({ number, terms, positions });
  }

  postings(): Map<string, Postings> {
    const ends = new Uint32Array(this.#sizes.length);
    let total = 0;
    for (const [term, size] of this.#sizes.entries()) {
      ends[term] = total;
      total += size;
    }
    const all = new Uint8Array(total);
    const lastPages = new Int32Array(ends.length);
    for (const page of this.#pages) scatter(page, all, ends, lastPages);
    const postingsOf = (term: number): Postings => all.subarray(ends[term - 1] ?? 0, ends[term]);
    const spellings = total > 0 ? decodeText(new Uint8Array(this.#table.joined())).split("\n") : [];
    return new Map(spellings.map((text, term) => [text, postingsOf(term)]));
  }

  #numberTerms(lines: Uint8Array): Int32Array {
    if (lines.length >= this.#codes.length) {
      this.#codes = new Uint16Array(2 * lines.length);
      this.#numbers = new Int32Array(this.#codes.length);
    }
    this.#codes.set(lines);
    this.#codes[lines.length] = LINE_END;
    const count = this.#table.numberLines(this.#codes, lines.length, this.#numbers);
    return this.#arena.keepNumbers(this.#numbers.subarray(0, count));
  }
}

/** Appends a page to the postings of each of its terms, which end at `ends` in `all`. A one-byte number costs no call. */
function scatter(
  { number, terms, positions }: AddedPage,
  all: Uint8Array,
  ends: Uint32Array,
  lastPages: Int32Array,
): void {
  for (let at = 0, from = 0; at < terms.length; at++) {
    const term = terms[at] as number;
    const gap = number - (lastPages[term] as number);
    let to = ends[term] as number;
    if (gap <= ONE_BYTE) all[to++] = gap;
    else to = putNumber(all, to, gap);
    const length = positions[from] as number;
    const end = length <= ONE_BYTE ? from + 1 + length : endOfBlock(positions, from);
    while (from < end) all[to++] = positions[from++] as number;
    ends[term] = to;
    lastPages[term] = number;
  }
}
