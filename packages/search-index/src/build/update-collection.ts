import { parseJson } from "../format/bytes.ts";
import {
  type CollectionHead,
  type CollectionName,
  CollectionPaths,
  type EarlierFiles,
  type FileChange,
  lengthCode,
  NO_PAGE,
} from "../format/files.ts";
import { decodePart, encodePart, type Postings } from "../format/postings.ts";
import { Inverter } from "./invert-pages.ts";
import { stemmerSource, stopWordsOf } from "./languages.ts";
import { mergePostings } from "./merge-postings.ts";
import { numberPages } from "./number-pages.ts";
import { readPrepared } from "./prepared-page.ts";
import { splitParts } from "./split-parts.ts";
import { wordLists } from "./word-lists.ts";

/** A page that the index should hold. */
export interface IndexedPage {
  readonly url: string;
  /** False only where the earlier files hold the page as it is now. */
  readonly isChanged: boolean;
  /** What `preparePage` gives. It is asked of the changed pages, and of the few that get a new number. */
  prepared(): Uint8Array | Promise<Uint8Array>;
}

export interface CollectionUpdate {
  readonly name: CollectionName;
  /** By number, as the earlier files have them. */
  readonly earlierUrls: readonly (string | null)[];
  /** By URL. With none, the collection's files are removed. */
  readonly pages: Map<string, IndexedPage>;
}

type Files = Map<string, string | Uint8Array>;

/** The files that follow from the postings, by their paths. */
function termFiles(name: CollectionName, postings: ReadonlyMap<string, Postings>, lengths: string): Files {
  const paths = new CollectionPaths(name);
  const terms = [...postings.keys()].sort();
  const parts = splitParts(terms, (term) => term.length + (postings.get(term) as Postings).length);
  const lists = wordLists(terms);
  const stemmer = stemmerSource(name.language);
  const head: CollectionHead = {
    parts: parts.map(({ start }) => start),
    lengths,
    wordListCount: lists.length,
    hasStemmer: stemmer !== undefined,
    stopWords: stopWordsOf(name.language).join(" "),
  };
  const files: Files = new Map();
  for (const part of parts) files.set(paths.part(part.start), encodePart(part.terms, postings));
  for (const [number, words] of lists.entries()) files.set(paths.wordList(number), JSON.stringify(words.join(" ")));
  if (stemmer) files.set(paths.stemmer, stemmer);
  return files.set(paths.head, JSON.stringify(head));
}

function readEarlier(paths: CollectionPaths, earlier: EarlierFiles) {
  const files = new Map<string, Uint8Array>();
  const postings = new Map<string, Postings>();
  const read = (path: string): Uint8Array | undefined => {
    const bytes = earlier(path);
    if (bytes) files.set(path, bytes);
    return bytes;
  };
  const headFile = read(paths.head);
  const head = headFile && parseJson<CollectionHead>(headFile);
  for (const start of head?.parts ?? []) {
    const part = read(paths.part(start));
    if (!part) throw new Error(`the search index has lost its file ${paths.part(start)}`);
    decodePart(part, postings);
  }
  for (let number = 0; number < (head?.wordListCount ?? 0); number++) read(paths.wordList(number));
  read(paths.stemmer);
  read(paths.urls);
  return { files, postings, lengths: head?.lengths ?? "" };
}

/** Gives the files of one collection that differ from its earlier ones. */
export async function* updateCollection(update: CollectionUpdate, earlier: EarlierFiles): AsyncIterable<FileChange> {
  const { name, earlierUrls, pages } = update;
  const paths = new CollectionPaths(name);
  const before = readEarlier(paths, earlier);
  const urls = numberPages([...pages.keys()]);
  const isDropped = new Uint8Array(earlierUrls.length);
  const added = new Inverter();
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
      const prepared = readPrepared(await page.prepared());
      added.add(number, prepared);
      lengths[number] = lengthCode(prepared.words);
      yield { path: paths.page(number), contents: prepared.text };
    } else if (earlierUrl !== null) yield { path: paths.page(number), contents: undefined };
  }
  mergePostings(before.postings, isDropped, added.postings());

  const files: Files = pages.size > 0 ? termFiles(name, before.postings, lengths.join("")) : new Map();
  if (pages.size > 0) files.set(paths.urls, JSON.stringify(urls));
  for (const [path, contents] of files) {
    const known = before.files.get(path);
    const bytes = typeof contents === "string" ? Buffer.from(contents) : contents;
    if (!known || Buffer.compare(known, bytes) !== 0) yield { path, contents: bytes };
  }
  for (const path of before.files.keys()) if (!files.has(path)) yield { path, contents: undefined };
}
