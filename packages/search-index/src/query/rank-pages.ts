import type { Collection } from "./collection.ts";
import { matchCorrections, matchTerms, type TermMatch } from "./match-terms.ts";
import { occurrencesOf } from "./occurrences.ts";
import type { QueryWord } from "./parse-query.ts";
import { type FoundWord, runsOfWords, scorePage } from "./score-page.ts";

export interface RankedPage {
  readonly collection: Collection;
  readonly number: number;
  readonly score: number;
  /** How many of the query's required words the page has. */
  readonly wordCount: number;
}

export interface Ranking {
  /** The best first. */
  readonly pages: readonly RankedPage[];
  /** For each term that matched, the word of the query that it answers. */
  readonly matchedTerms: ReadonlyMap<string, QueryWord>;
}

/** A long query is often a question, and the page that answers it need not have every word. */
const MIN_WORDS_TO_MISS_ONE = 3;
const MISSING_WORD_FACTOR = 0.6;
const OTHER_LANGUAGE_FACTOR = 0.7;

/** For each collection, the terms that answer a word. A typo is assumed only where none has any. */
async function matchEverywhere(collections: readonly Collection[], word: QueryWord): Promise<TermMatch[][]> {
  const matches = await matchTerms(collections, word);
  return matches.some((found) => found.length > 0) ? matches : matchCorrections(collections, word);
}

function sum<Item>(items: Iterable<Item>, countOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += countOf(item);
  return total;
}

function hasPhrases(words: readonly QueryWord[], found: readonly FoundWord[]): boolean {
  const quoted = words.filter(({ phrase }) => phrase !== undefined);
  if (!quoted.every((word) => found.some((other) => other.word === word))) return false;
  const phrases = [...new Set(quoted.map(({ phrase }) => phrase))];
  return phrases.every((phrase) => runsOfWords(found.filter(({ word }) => word.phrase === phrase)).length > 0);
}

/** Ranks the pages of several collections as one: a word's rarity is counted over them all. */
export async function rankPages(
  collections: readonly Collection[],
  words: readonly QueryWord[],
  language: string | undefined,
): Promise<Ranking> {
  const pageCount = sum(collections, (collection) => collection.pageCount);
  const averageLength = sum(collections, ({ totalLength }) => totalLength) / pageCount;
  const matchedTerms = new Map<string, QueryWord>();
  const allMatches = await Promise.all(words.map((word) => matchEverywhere(collections, word)));
  const lookups = words.map((word, at) => {
    const matches = allMatches[at] ?? [];
    for (const { term, kind } of matches.flat()) if (!word.isOptional || kind === "exact") matchedTerms.set(term, word);
    const pages = matches.map(occurrencesOf);
    const withWord = sum(pages, (found) =>
      sum(found.values(), ({ byKind }) => (byKind.exact || byKind.inflected ? 1 : 0)),
    );
    const count = withWord || sum(pages, ({ size }) => size);
    return { word, pages, rarity: Math.log(1 + (Math.max(0, pageCount - count) + 0.5) / (count + 0.5)) };
  });

  const required = lookups.filter(({ word }) => !word.isOptional);
  const ranked: RankedPage[] = [];
  for (const [at, collection] of collections.entries()) {
    const languageFactor = language === undefined || collection.language === language ? 1 : OTHER_LANGUAGE_FACTOR;
    for (const number of new Set(required.flatMap(({ pages }) => [...(pages[at]?.keys() ?? [])]))) {
      const found = lookups.flatMap(({ word, rarity, pages }) => {
        const occurrences = pages[at]?.get(number);
        return occurrences ? [{ word, rarity, occurrences }] : [];
      });
      const length = collection.lengthOf(number);
      if (length === undefined || !hasPhrases(words, found)) continue;
      const wordCount = found.filter(({ word }) => !word.isOptional).length;
      const factor = languageFactor * MISSING_WORD_FACTOR ** (required.length - wordCount);
      ranked.push({ collection, number, wordCount, score: factor * scorePage(found, length / averageLength) });
    }
  }
  const most = ranked.reduce((count, { wordCount }) => Math.max(count, wordCount), 0);
  const fewest = most >= MIN_WORDS_TO_MISS_ONE ? most - 1 : most;
  const pages = ranked.filter(({ wordCount }) => wordCount >= fewest);
  return { pages: pages.sort((a, b) => b.score - a.score || a.number - b.number), matchedTerms };
}
