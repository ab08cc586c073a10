import { wordListsOf } from "../format/files.ts";
import { foldedOf } from "../text/terms.ts";

const WORDS_PER_LIST = 1000;
const MAX_LISTS = 32;
/** A number with one digit wrong is another number, and so is a pair of characters. */
const CORRECTABLE = /^\p{L}[\p{L}\p{M}]{2,}$/u;

/** The words that a typo may have meant, from sorted terms. A reader fetches a list only for a word with no match. */
export function wordLists(terms: readonly string[]): string[][] {
  const words = [...new Set(terms.map(foldedOf))].filter((word) => CORRECTABLE.test(word));
  let count = 1;
  while (count < MAX_LISTS && count * WORDS_PER_LIST < words.length) count *= 2;
  const lists = Array.from({ length: count }, (): string[] => []);
  for (const word of words) for (const number of wordListsOf(word, count)) lists[number]?.push(word);
  return lists;
}
