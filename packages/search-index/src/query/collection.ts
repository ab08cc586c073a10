import { parseJson } from "../format/bytes.ts";
import {
  type CollectionHead,
  type CollectionName,
  CollectionPaths,
  lengthOfCode,
  NO_PAGE,
  type Page,
  wordListsOf,
} from "../format/files.ts";
import { decodePart, type Postings } from "../format/postings.ts";

type Stemmer = (word: string) => string;

/** How a reader gets at the files of an index, by their paths in its folder. */
export interface IndexFiles {
  read(path: string): Promise<Uint8Array>;
  /** Imports a JavaScript module of the index, which is the stemmer of a language. */
  importModule(path: string): Promise<{ readonly stemmer: Stemmer }>;
}

/** Loads each key once. A load that failed is tried again by the next caller. */
export function loadOnce<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const loads = new Map<Key, Promise<Value>>();
  return (key) => {
    let loading = loads.get(key);
    if (!loading) {
      loading = load(key);
      loads.set(key, loading);
      loading.catch(() => loads.delete(key));
    }
    return loading;
  };
}

/** One collection of an index, whose files are fetched as queries need them. */
export class Collection {
  readonly language: string;
  readonly pageCount: number;
  readonly totalLength: number = 0;
  readonly stopWords: ReadonlySet<string>;
  readonly stem: Stemmer;
  readonly page: (number: number) => Promise<Page>;
  readonly #head: CollectionHead;
  readonly #part: (start: string) => Promise<ReadonlyMap<string, Postings>>;
  readonly #wordList: (number: number) => Promise<string[]>;

  static async open(name: CollectionName, files: IndexFiles): Promise<Collection> {
    const paths = new CollectionPaths(name);
    const head = parseJson<CollectionHead>(await files.read(paths.head));
    const stem = head.hasStemmer ? (await files.importModule(paths.stemmer)).stemmer : (word: string) => word;
    return new Collection(name, head, stem, files);
  }

  private constructor(name: CollectionName, head: CollectionHead, stem: Stemmer, files: IndexFiles) {
    const paths = new CollectionPaths(name);
    this.language = name.language;
    this.#head = head;
    this.stem = stem;
    this.stopWords = new Set(head.stopWords.split(" "));
    this.page = loadOnce(async (number) => parseJson(await files.read(paths.page(number))));
    this.#part = loadOnce(async (start) => decodePart(await files.read(paths.part(start))));
    this.#wordList = loadOnce(async (number) => parseJson<string>(await files.read(paths.wordList(number))).split(" "));
    const lengths = head.lengths.replaceAll(NO_PAGE, "");
    this.pageCount = lengths.length;
    for (const code of lengths) this.totalLength += lengthOfCode(code.charCodeAt(0));
  }

  /** `undefined` for a page of a later deployment than the collection's head. */
  lengthOf(page: number): number | undefined {
    const code = this.#head.lengths[page] ?? NO_PAGE;
    return code === NO_PAGE ? undefined : lengthOfCode(code.charCodeAt(0));
  }

  /** The terms that start with `prefix`. Where they fill more than `maxParts` parts, only the first of them. */
  async termsFrom(prefix: string, maxParts: number): Promise<[term: string, postings: Postings][]> {
    const { parts } = this.#head;
    const first = parts.findLastIndex((start) => start <= prefix);
    const starts = parts.slice(first, first + maxParts).filter((start, at) => at === 0 || start.startsWith(prefix));
    const loaded = await Promise.all(starts.map(this.#part));
    return loaded.flatMap((part) => [...part].filter(([term]) => term.startsWith(prefix)));
  }

  /** Words among which are all that differ from this one by one letter. */
  async wordsNear(word: string): Promise<string[]> {
    return (await Promise.all(wordListsOf(word, this.#head.wordListCount).map(this.#wordList))).flat();
  }
}
