// The files of an index, and what each holds. The package's README describes the format as a whole.
import { nameOf } from "./hash.ts";

export interface Section {
  /** The fragment that leads to the section, without `#`. Empty for the text before the first heading. */
  readonly id: string;
  readonly heading: string;
  readonly text: string;
}

/** What is indexed of one page. */
export interface Page {
  readonly url: string;
  readonly title: string;
  /** A BCP 47 tag, of which only the language counts. */
  readonly language: string;
  /** Any name. A search can be confined to some groups, and then fetches nothing of the others. */
  readonly group: string;
  readonly sections: readonly Section[];
}

/** A file to write, by its path in the index's folder, or with no contents, one to remove. */
export interface FileChange {
  readonly path: string;
  readonly contents: string | Uint8Array | undefined;
}

/** Reads a file of the index as the last update left it; `undefined` where there is none. */
export type EarlierFiles = (path: string) => Uint8Array | undefined;

/** The pages of one group in one language. Each collection is an index of its own. */
export interface CollectionName {
  readonly language: string;
  readonly group: string;
  /** Set where a large group keeps its newest pages apart, for the collection of those. */
  readonly isRecent?: true;
}

/** Lists the `CollectionName`s. */
export const ROOT_FILE = "index.json";

export interface CollectionHead {
  /** The first letters with which each part starts, in order. The first is empty. */
  readonly parts: readonly string[];
  /** One character for each page number, from `lengthCode`. */
  readonly lengths: string;
  readonly wordListCount: number;
  readonly hasStemmer: boolean;
  /** Folded, with spaces between. */
  readonly stopWords: string;
}

/** Where the files of one collection are. */
export class CollectionPaths {
  readonly head: string;
  /** The URL of each page number. Only the next update reads it. */
  readonly urls: string;
  readonly stemmer: string;
  readonly folder: string;

  constructor({ language, group, isRecent }: CollectionName) {
    this.folder = `${language}-${nameOf(group)}${isRecent ? "-recent" : ""}`;
    this.head = `${this.folder}/head.json`;
    this.urls = `${this.folder}/urls.json`;
    this.stemmer = `${this.folder}/stemmer.js`;
  }

  part(start: string): string {
    return `${this.folder}/terms/${nameOf(start)}.bin`;
  }

  wordList(number: number): string {
    return `${this.folder}/words/${number}.json`;
  }

  page(number: number): string {
    return `${this.folder}/pages/${number}.json`;
  }
}

/** Stands in `lengths` for a number that no page has. */
export const NO_PAGE = " ";
const SHORTEST = 0x5d;
const STEPS_PER_DOUBLING = 2;

/** A page's count of words to within a fifth, which is all that ranking needs, as a character from `]` to `~`. */
export function lengthCode(words: number): string {
  return String.fromCharCode(Math.min(0x7e, SHORTEST + Math.round(STEPS_PER_DOUBLING * Math.log2(1 + words))));
}

export function lengthOfCode(code: number): number {
  return 2 ** ((code - SHORTEST) / STEPS_PER_DOUBLING);
}

/** A word is in the lists of its first two letters, so one wrong letter cannot hide it. */
export function wordListsOf(word: string, listCount: number): number[] {
  const [first, second] = [word.charCodeAt(0) % listCount, word.charCodeAt(1) % listCount];
  return first === second ? [first] : [first, second];
}

/** The primary subtag of a language tag, or `und` where it has none. */
export function languageOf(tag: string): string {
  return /^[a-z]{2,8}(?![a-z])/.exec(tag.toLowerCase())?.[0] ?? "und";
}
