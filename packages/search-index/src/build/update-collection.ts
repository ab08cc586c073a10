import { decodeText } from "../format/bytes.ts";
import {
  type CollectionName,
  CollectionPaths,
  type EarlierFiles,
  type FileChange,
  lengthCode,
  NO_PAGE,
} from "../format/files.ts";
import type { Postings } from "../format/postings.ts";
import { Inverter } from "./invert-pages.ts";
import { mergePostings } from "./merge-postings.ts";
import { numberPages } from "./number-pages.ts";
import { pageBuffer, readPrepared } from "./prepared-page.ts";
import { readTermFiles, termFiles } from "./term-files.ts";

/** A page that the index should hold. */
export interface IndexedPage {
  readonly url: string;
  /** When it was published, as an ISO 8601 instant. In a large index, the newest pages are the quickest to update. */
  readonly date?: string | undefined;
  /** False only where the earlier files hold the page as it is now. */
  readonly isChanged: boolean;
  /**
   * What `preparePage` gives. It is asked of the changed pages, and of the few that get a new number. It may be a view of
   * `buffer`, where one is given.
   */
  prepared(buffer?: Uint8Array): Uint8Array | Promise<Uint8Array>;
}

export interface CollectionUpdate {
  readonly name: CollectionName;
  /** By number, as the earlier files have them. */
  readonly earlierUrls: readonly (string | null)[];
  /** By URL. With none, the collection's files are removed. */
  readonly pages: Map<string, IndexedPage>;
}

/** Gives the files of one collection that differ from its earlier ones. */
export async function* updateCollection(update: CollectionUpdate, earlier: EarlierFiles): AsyncIterable<FileChange> {
  const { name, earlierUrls, pages } = update;
  const paths = new CollectionPaths(name);
  const before = readTermFiles(paths, earlier);
  const urls = numberPages([...pages.keys()]);
  const isDropped = new Uint8Array(earlierUrls.length);
  const added = new Inverter();
  const buffer = pageBuffer();
  const lengths = urls.map(() => NO_PAGE);
  for (let number = 0; number < Math.max(urls.length, earlierUrls.length); number++) {
    const [url, earlierUrl] = [urls[number] ?? null, earlierUrls[number] ?? null];
    const page = url === null ? undefined : pages.get(url);
    if (page && !page.isChanged && url === earlierUrl) {
      lengths[number] = before.lengths.charAt(number);
      continue;
    }
    if (earlierUrl !== null) isDropped[number] = 1;
    if (page) {
      const prepared = readPrepared(await page.prepared(buffer));
      added.add(number, prepared);
      lengths[number] = lengthCode(prepared.words);
      const { text } = prepared;
      yield { path: paths.page(number), contents: text.buffer === buffer.buffer ? decodeText(text) : text };
    } else if (earlierUrl !== null) yield { path: paths.page(number), contents: undefined };
  }
  const postings = new Map<string, Postings>();
  for (const part of before.parts.values()) part.forEach((ofTerm, term) => void postings.set(term, ofTerm));
  mergePostings(postings, isDropped, added.postings());

  const unwanted = new Set(before.files.keys());
  function* ifChanged(path: string, contents: string | Uint8Array): Iterable<FileChange> {
    const known = before.files.get(path);
    const bytes = typeof contents === "string" ? Buffer.from(contents) : contents;
    unwanted.delete(path);
    if (!known || (known !== bytes && Buffer.compare(known, bytes) !== 0)) yield { path, contents: bytes };
  }
  if (pages.size > 0) {
    for (const [path, contents] of termFiles(name, postings, lengths.join(""), before))
      yield* ifChanged(path, contents);
    yield* ifChanged(paths.urls, JSON.stringify(urls));
  }
  for (const path of unwanted) yield { path, contents: undefined };
}
