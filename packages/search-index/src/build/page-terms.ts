import type { ByteWriter } from "../format/bytes.ts";
import type { Page } from "../format/files.ts";
import { BODY_START, HEADINGS_START } from "../format/postings.ts";
import { tokenize } from "../text/tokenize.ts";
import { TermTable } from "./term-table.ts";
import { copyCodes, textOf } from "./utf16.ts";

/** Keeps the last word of one heading or section from standing close to the first of the next. */
const GAP = 8;
const NONE = -1;

/**
 * Finds where each term of a page occurs. One serves page after page, and makes no object for a word: each occurrence
 * is an index in flat lists, linked to the next of the same term.
 */
export class PageTerms {
  readonly #table = new TermTable();
  /** By term number: its first and its last occurrence. */
  readonly #firsts: number[] = [];
  readonly #lasts: number[] = [];
  /** By occurrence. */
  readonly #positions: number[] = [];
  readonly #nexts: number[] = [];
  /** Of the term that is being written. */
  readonly #gaps: number[] = [];
  #count = 0;
  #positionLimit = 0;
  #termCodes = new Uint16Array(64);
  readonly #plain = {
    codes: new Uint16Array(4096),
    visit: (start: number, end: number, position: number): void => this.#add(this.#plain.codes, start, end, position),
  };

  /** Writes the count of the page's words, a text of its terms, and then a block of positions for each term. */
  write({ title, sections }: Page, writer: ByteWriter): void {
    this.#table.clear();
    this.#count = 0;
    this.#read(title, 0, HEADINGS_START);
    // The headings of a very long page run on into the body's positions, and count as its text.
    let next = HEADINGS_START;
    for (const { heading } of sections) if (heading) next = this.#read(heading, next) + GAP;
    const bodyStart = Math.max(next, BODY_START);
    next = bodyStart;
    for (const { text } of sections) next = this.#read(text, next) + GAP;
    writer.number(next - bodyStart);
    writer.text(textOf(this.#table.joined()));
    for (let term = 0; term < this.#table.size; term++) this.#writePositions(this.#firsts[term] as number, writer);
  }

  #read(text: string, first: number, positionLimit = 2 ** 29): number {
    if (text.length >= this.#plain.codes.length) this.#plain.codes = new Uint16Array(2 * text.length);
    const { codes } = this.#plain;
    copyCodes(text, codes);
    codes[text.length] = 0x20;
    this.#positionLimit = positionLimit;
    return tokenize(text, first, this.#addTerm, this.#plain);
  }

  readonly #addTerm = (term: string, position: number): void => {
    if (term.length > this.#termCodes.length) this.#termCodes = new Uint16Array(term.length);
    for (let at = 0; at < term.length; at++) this.#termCodes[at] = term.charCodeAt(at);
    this.#add(this.#termCodes, 0, term.length, position);
  };

  #add(codes: Uint16Array, start: number, end: number, position: number): void {
    if (position >= this.#positionLimit) return;
    const known = this.#table.size;
    const term = this.#table.numberOf(codes, start, end);
    const occurrence = this.#count++;
    this.#positions[occurrence] = position;
    this.#nexts[occurrence] = NONE;
    if (term < known) this.#nexts[this.#lasts[term] as number] = occurrence;
    else this.#firsts[term] = occurrence;
    this.#lasts[term] = occurrence;
  }

  #writePositions(first: number, writer: ByteWriter): void {
    const positions = this.#positions;
    const nexts = this.#nexts;
    const gaps = this.#gaps;
    let count = 0;
    for (let at = first, last = 0; at !== NONE; at = nexts[at] as number) {
      gaps[count++] = (positions[at] as number) - last;
      last = positions[at] as number;
    }
    writer.numbers(gaps, count);
  }
}
