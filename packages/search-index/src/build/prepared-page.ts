import { ByteReader, ByteWriter } from "../format/bytes.ts";
import { type CollectionName, languageOf, type Page } from "../format/files.ts";
import { PageTerms } from "./page-terms.ts";

// Their buffers serve every page of a thread.
const pageTerms = new PageTerms();
const writer = new ByteWriter();

/**
 * Does all the work on one page that needs no other, so that it can be spread over threads. The page may be given as
 * JSON, or with its `json`, where the caller has both. The bytes are for `updateIndex` of the same release.
 */
export function preparePage(given: Page | string, json?: string): Uint8Array {
  const page: Page = typeof given === "string" ? JSON.parse(given) : given;
  writer.length = 0;
  writer.text(languageOf(page.language));
  writer.text(page.group);
  writer.text(typeof given === "string" ? given : (json ?? JSON.stringify(page)));
  pageTerms.write(page, writer);
  return Buffer.from(writer.bytes());
}

export interface PreparedPage {
  /** The page as JSON. */
  readonly text: Uint8Array;
  readonly words: number;
  /** In UTF-8, with a line end between two. */
  readonly terms: Uint8Array;
  /** A block for each term. */
  readonly positions: Uint8Array;
}

export function collectionOfPrepared(bytes: Uint8Array): CollectionName {
  const reader = new ByteReader(bytes);
  return { language: reader.text(), group: reader.text() };
}

export function readPrepared(bytes: Uint8Array): PreparedPage {
  const reader = new ByteReader(bytes);
  reader.skipBlock();
  reader.skipBlock();
  const [text, words, terms] = [reader.block(), reader.number(), reader.block()];
  return { text, words, terms, positions: reader.bytes.subarray(reader.offset) };
}

/**
 * Room for one prepared page after another. V8 collects all garbage for each 64 MB of new arrays, even short-lived ones,
 * and with an array for each of 100,000 pages that was half the time of an update.
 */
export function pageBuffer(): Uint8Array {
  return new Uint8Array(2 ** 18);
}
