import type { Postings } from "../format/postings.ts";
import { fold, foldedOf, spellingOf } from "../text/terms.ts";
import { isUnspacedCharacter } from "../text/tokenize.ts";
import type { Collection } from "./collection.ts";
import type { QueryWord } from "./parse-query.ts";

/** How a term of the index answers a word of a query: as it is, by its stem, or by starting with it. */
export type MatchKind = "exact" | "inflected" | "completed";

export interface TermMatch {
  readonly term: string;
  readonly postings: Postings;
  readonly kind: MatchKind;
}

/** Bounds what a few letters can make a reader fetch from a large index. */
const MAX_PARTS = 4;
const MIN_ROOT_LENGTH = 3;
const MIN_TYPO_LENGTH = 4;
const MAX_CORRECTIONS = 4;
/** What a language joins to the front of a word, and its stemmer takes off. */
const ARTICLES: Readonly<Record<string, readonly string[]>> = { ar: ["ال", "وال", "بال"] };

/** The first letters of the words that may share a stem. A stemmer may change its last letter: "copi" for "copy". */
function rootsOf(stem: string, language: string): string[] {
  const folded = fold(stem);
  if (folded.length < MIN_ROOT_LENGTH) return [];
  const root = folded.slice(0, Math.max(MIN_ROOT_LENGTH, folded.length - 1));
  return ["", ...(ARTICLES[language] ?? [])].map((article) => article + root);
}

type Sought = Pick<QueryWord, "term" | "isLiteral" | "isUnfinished">;

/** The terms of a collection that may answer a word. The index holds words as written, and is stemmed only here. */
async function candidatesIn(collection: Collection, { term: typed, isLiteral }: Sought): Promise<TermMatch[]> {
  const folded = foldedOf(typed);
  // One character of a script without spaces is the start of many pairs.
  const isLoneCharacter = isUnspacedCharacter(folded);
  const isShort = folded.length < MIN_ROOT_LENGTH && !isLoneCharacter;
  const starting = await collection.termsFrom(folded, isShort ? 1 : MAX_PARTS);
  const spellings = starting.map(([term]) => term).filter((term) => foldedOf(term) === folded);
  // A word that was typed without its accents has the stem of the word with them.
  const stems = new Set(isLiteral ? [] : [typed, ...spellings].map((term) => collection.stem(spellingOf(term))));
  const roots = new Set([...stems].flatMap((stem) => rootsOf(stem, collection.language)));
  const related = await Promise.all([...roots].map((root) => collection.termsFrom(root, MAX_PARTS)));
  const kindOf = (term: string): MatchKind | undefined => {
    if (foldedOf(term) === folded || (isLoneCharacter && term.startsWith(folded))) return "exact";
    // Someone who asks for version 1.50 means 1.50.0 too.
    if (stems.has(collection.stem(spellingOf(term))) || term.startsWith(`${folded}.`)) return "inflected";
    return term.startsWith(folded) ? "completed" : undefined;
  };
  return [...new Map([starting, ...related].flat())].flatMap(([term, postings]) => {
    const kind = kindOf(term);
    return kind ? [{ term, postings, kind }] : [];
  });
}

/** For each collection, the terms that answer a word. A finished word is completed only where none has it whole. */
export async function matchTerms(collections: readonly Collection[], word: Sought): Promise<TermMatch[][]> {
  const candidates = await Promise.all(collections.map((collection) => candidatesIn(collection, word)));
  const whole = candidates.map((matches) => matches.filter(({ kind }) => kind !== "completed"));
  const hasWhole = whole.some((matches) => matches.length > 0);
  return word.isUnfinished || (!hasWhole && !word.isLiteral) ? candidates : whole;
}

/** Whether one letter that is added, dropped, changed or swapped with its neighbour turns one word into the other. */
export function isOneTypoApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restIsSame = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restIsSame(2, 2);
  return isSwap || restIsSame(1, 1) || restIsSame(1, 0) || restIsSame(0, 1);
}

/** For each collection, the terms that answer a word once one typo in it is mended. */
export async function matchCorrections(collections: readonly Collection[], word: QueryWord): Promise<TermMatch[][]> {
  const folded = foldedOf(word.term);
  if (word.isLiteral || word.isOptional || folded.length < MIN_TYPO_LENGTH) return collections.map(() => []);
  const listed = await Promise.all(collections.map((collection) => collection.wordsNear(folded)));
  const near = new Set(listed.flat().filter((other) => isOneTypoApart(folded, other)));
  // People seldom get a word's first letter wrong.
  const likeliest = [...near].sort((a, b) => Number(b[0] === folded[0]) - Number(a[0] === folded[0]));
  const corrected = await Promise.all(
    likeliest
      .slice(0, MAX_CORRECTIONS)
      .map((term) => matchTerms(collections, { term, isLiteral: false, isUnfinished: false })),
  );
  return collections.map((_, at) => {
    const matches = corrected.flatMap((ofTerm) => ofTerm[at] ?? []);
    return [...new Map(matches.map((match) => [match.term, match])).values()];
  });
}
