import { ByteReader, ByteWriter } from "./bytes.ts";

/**
 * Where a term occurs. For each page in order: the gap from the last page's number, then a block of the gaps between
 * the term's positions in that page.
 */
export type Postings = Uint8Array;

// A position also tells which field a word is in: the title counts from 0, and the others from here.
export const HEADINGS_START = 128;
export const BODY_START = 4096;

export function visitPostings(postings: Postings, visit: (page: number, positions: number[]) => void): void {
  const reader = new ByteReader(postings);
  for (let page = 0; !reader.isAtEnd; ) {
    page += reader.number();
    const end = reader.number() + reader.offset;
    const positions: number[] = [];
    for (let position = 0; reader.offset < end; positions.push(position)) position += reader.number();
    visit(page, positions);
  }
}

/** A part holds neighbouring terms: one text of all of them, and then a block of postings for each. */
export function encodePart(terms: readonly string[], postings: ReadonlyMap<string, Postings>): Uint8Array {
  const size = terms.reduce((sum, term) => sum + 3 * term.length + 8 + (postings.get(term) as Postings).length, 8);
  const writer = new ByteWriter(size);
  writer.text(terms.join("\n"));
  for (const term of terms) writer.block(postings.get(term) as Postings);
  return writer.bytes();
}

export function decodePart(part: Uint8Array): Map<string, Postings> {
  const reader = new ByteReader(part);
  const terms = reader.text();
  return new Map((terms ? terms.split("\n") : []).map((term) => [term, reader.block()]));
}
