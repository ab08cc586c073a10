import { parseJson } from "../format/bytes.ts";
import { type CollectionHead, type CollectionName, CollectionPaths, type EarlierFiles } from "../format/files.ts";
import { decodePart, encodePart, type Postings } from "../format/postings.ts";
import { stemmerSource, stopWordsOf } from "./languages.ts";
import { type Part, splitParts } from "./split-parts.ts";
import { wordLists } from "./word-lists.ts";

/** All the files of a collection but those of its pages, as the last update left them. */
export interface EarlierTerms {
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The postings of each part, by the part's start. */
  readonly parts: ReadonlyMap<string, ReadonlyMap<string, Postings>>;
  readonly lengths: string;
}

export function readTermFiles(paths: CollectionPaths, earlier: EarlierFiles): EarlierTerms {
  const files = new Map<string, Uint8Array>();
  const parts = new Map<string, ReadonlyMap<string, Postings>>();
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
    parts.set(start, decodePart(part));
  }
  for (let number = 0; number < (head?.wordListCount ?? 0); number++) read(paths.wordList(number));
  read(paths.stemmer);
  read(paths.urls);
  return { files, parts, lengths: head?.lengths ?? "" };
}

/** The files that follow from the postings. A part whose postings are the very ones that were read is not made again. */
export function* termFiles(
  name: CollectionName,
  postings: ReadonlyMap<string, Postings>,
  lengths: string,
  before: EarlierTerms,
): Iterable<[path: string, contents: string | Uint8Array]> {
  const paths = new CollectionPaths(name);
  const allTerms = [...postings.keys()].sort();
  const parts = splitParts(allTerms, (term) => term.length + (postings.get(term) as Postings).length);
  const lists = wordLists(allTerms);
  const stemmer = stemmerSource(name.language);
  const head: CollectionHead = {
    parts: parts.map(({ start }) => start),
    lengths,
    wordListCount: lists.length,
    hasStemmer: stemmer !== undefined,
    stopWords: stopWordsOf(name.language).join(" "),
  };
  const bytesOf = ({ start, terms }: Part): Uint8Array => {
    const known = before.parts.get(start);
    const isSame = known?.size === terms.length && terms.every((term) => known.get(term) === postings.get(term));
    return (isSame && before.files.get(paths.part(start))) || encodePart(terms, postings);
  };
  for (const part of parts) yield [paths.part(part.start), bytesOf(part)];
  for (const [number, words] of lists.entries()) yield [paths.wordList(number), JSON.stringify(words.join(" "))];
  if (stemmer) yield [paths.stemmer, stemmer];
  yield [paths.head, JSON.stringify(head)];
}
