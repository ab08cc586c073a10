import { foldedOf } from "../text/terms.ts";
import { tokenize } from "../text/tokenize.ts";

export interface QueryWord {
  readonly term: string;
  /** The word's place in the query, counting the words that are left out. */
  readonly position: number;
  /** An optional word raises the rank of a page that has it, and finds no page by itself. */
  readonly isOptional: boolean;
  /** The number of the quoted phrase that the word is in. */
  readonly phrase: number | undefined;
  /** Whether the word only matches as written: it is quoted, or has a sigil. */
  readonly isLiteral: boolean;
  /** Whether it continues the word before with no space, as in `main-css`. */
  readonly isJoined: boolean;
  /** Whether the reader may still be typing it. */
  readonly isUnfinished: boolean;
}

const QUOTE = /["“”„«»「」]/g;
const SEPARATES = /[\s'’,]/;
const MAX_WORDS = 32;
/** With this many other words, stop words are not worth fetching: they have the longest postings. */
const ENOUGH_WORDS = 3;

function wordsOf(query: string): QueryWord[] {
  const words: QueryWord[] = [];
  let lastEnd = 0;
  tokenize(query, 0, (term, position, start, end, kind) => {
    if (kind === "piece" || position >= MAX_WORDS) return;
    const quotesBefore = query.slice(0, start).match(QUOTE)?.length ?? 0;
    const phrase = quotesBefore % 2 === 1 ? quotesBefore : undefined;
    const isSigil = kind === "sigil";
    words.push({
      term,
      position,
      phrase: isSigil ? undefined : phrase,
      isOptional: isSigil,
      isLiteral: isSigil || phrase !== undefined,
      isJoined: !isSigil && position > 0 && !SEPARATES.test(query.slice(lastEnd, start)),
      isUnfinished: end === query.length,
    });
    lastEnd = end;
  });
  return words;
}

/** The words of a query that are worth looking up. */
export function parseQuery(query: string, isStopWord: (folded: string) => boolean): QueryWord[] {
  const words = wordsOf(query);
  const saysLittle = ({ term, isLiteral }: QueryWord): boolean => !isLiteral && isStopWord(foldedOf(term));
  const tellingCount = words.filter((word) => !saysLittle(word) && !word.isOptional).length;
  if (tellingCount === 0) return words;
  return words.flatMap((word, at) => {
    if (!saysLittle(word)) return [word];
    const isInName = word.isJoined || words[at + 1]?.isJoined || words[at + 1]?.position === word.position;
    return tellingCount < ENOUGH_WORDS || isInName ? [{ ...word, isOptional: true }] : [];
  });
}
