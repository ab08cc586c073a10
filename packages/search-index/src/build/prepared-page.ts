import { ByteReader, ByteWriter, sizeOfNumber } from "../format/bytes.ts";
import { type CollectionName, languageOf, type Page, type PageText } from "../format/files.ts";
import { BODY_START, HEADINGS_START } from "../format/postings.ts";
import { type TokenVisitor, tokenize } from "../text/tokenize.ts";

/** Keeps the last word of one heading or section from standing close to the first of the next. */
const GAP = 8;

function positionsOfTerms({ title, sections }: Page): { positions: Map<string, number[]>; words: number } {
  const positions = new Map<string, number[]>();
  let fieldEnd = HEADINGS_START;
  const add: TokenVisitor = (term, position) => {
    if (position >= fieldEnd) return;
    const known = positions.get(term);
    if (known) known.push(position);
    else positions.set(term, [position]);
  };
  tokenize(title, 0, add);
  // The headings of a very long page run on into the body's positions, and count as its text.
  fieldEnd = Infinity;
  let next = HEADINGS_START;
  for (const { heading } of sections) if (heading) next = tokenize(heading, next, add) + GAP;
  const bodyStart = Math.max(next, BODY_START);
  next = bodyStart;
  for (const { text } of sections) next = tokenize(text, next, add) + GAP;
  return { positions, words: next - bodyStart };
}

function writePositions(writer: ByteWriter, positions: readonly number[]): void {
  let size = 0;
  let last = 0;
  for (const position of positions) {
    size += sizeOfNumber(position - last);
    last = position;
  }
  writer.number(size);
  last = 0;
  for (const position of positions) {
    writer.number(position - last);
    last = position;
  }
}

/**
 * Does all the work on one page that needs no other, so that it can be spread over threads. The bytes are for
 * `updateIndex` of the same release.
 */
export function preparePage(page: Page): Uint8Array {
  const { url, title, sections } = page;
  const { positions, words } = positionsOfTerms(page);
  const text = JSON.stringify({ url, title, sections } satisfies PageText);
  const writer = new ByteWriter(2 * text.length + 256);
  writer.text(languageOf(page.language));
  writer.text(page.group);
  writer.number(words);
  writer.text(text);
  writer.text([...positions.keys()].join("\n"));
  for (const ofTerm of positions.values()) writePositions(writer, ofTerm);
  return writer.bytes();
}

export interface PreparedPage {
  readonly words: number;
  /** The page's `PageText`, as JSON. */
  readonly text: Uint8Array;
  readonly terms: readonly string[];
  /** Stands before one block of positions for each term. */
  readonly positions: ByteReader;
}

export function collectionOfPrepared(bytes: Uint8Array): CollectionName {
  const reader = new ByteReader(bytes);
  return { language: reader.text(), group: reader.text() };
}

export function readPrepared(bytes: Uint8Array): PreparedPage {
  const reader = new ByteReader(bytes);
  reader.skipBlock();
  reader.skipBlock();
  const [words, text, terms] = [reader.number(), reader.block(), reader.text()];
  return { words, text, terms: terms ? terms.split("\n") : [], positions: reader };
}
