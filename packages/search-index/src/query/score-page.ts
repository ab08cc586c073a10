import { BODY_START, HEADINGS_START } from "../format/postings.ts";
import type { MatchKind } from "./match-terms.ts";
import { type Occurrences, runsOf } from "./occurrences.ts";
import type { QueryWord } from "./parse-query.ts";

/** A word of the query that a page has. */
export interface FoundWord {
  readonly word: QueryWord;
  /** Its inverse document frequency: higher for a word that few pages have. */
  readonly rarity: number;
  readonly occurrences: Occurrences;
}

// BM25's usual constants: how soon more occurrences stop counting, and how much a page's length counts against them.
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.75;

const KIND_WEIGHTS: Readonly<Record<MatchKind, number>> = { exact: 1, inflected: 0.8, completed: 0.5 };
const TITLE_WEIGHT = 1.2;
const HEADING_WEIGHT = 0.45;
/** Words further apart than this are not close at all. */
const MAX_DISTANCE = 40;
/** At this distance, closeness counts half. */
const HALF_DISTANCE = 4;
const CLOSENESS_WEIGHT = 1.1;
const JOINED_WEIGHT = 3;

/** How much more a pair or a run of words counts in the title or a heading than in the body. */
function fieldWeight(position: number): number {
  if (position < HEADINGS_START) return 2.5;
  return position < BODY_START ? 1.75 : 1;
}

function wordScore({ byKind }: Occurrences, relativeLength: number): number {
  let [title, heading, count, best] = [0, 0, 0, 0];
  for (const [kind, positions] of Object.entries(byKind)) {
    const weight = KIND_WEIGHTS[kind as MatchKind];
    best = Math.max(best, weight);
    // A few letters start many words, which must not add up to more than the word itself.
    const counts = kind !== "completed" || !(byKind.exact ?? byKind.inflected);
    for (const position of positions) {
      if (position < HEADINGS_START) title = Math.max(title, weight);
      else if (position < BODY_START) heading = Math.max(heading, weight);
      if (counts) count += weight;
    }
  }
  const saturated = count / (count + SATURATION * (1 - LENGTH_EFFECT + LENGTH_EFFECT * relativeLength));
  return best * saturated + TITLE_WEIGHT * title + HEADING_WEIGHT * heading;
}

/** Highest where the second word stands as far after the first as it does in the query. */
function closeness(first: FoundWord, second: FoundWord): number {
  const offset = second.word.position - first.word.position;
  const later = second.occurrences.all;
  let [best, next] = [0, 0];
  for (const position of first.occurrences.all) {
    const wanted = position + offset;
    while (next < later.length && (later[next] as number) < wanted) next++;
    const distance = Math.min((later[next] ?? Infinity) - wanted, wanted - (later[next - 1] ?? -Infinity));
    if (distance <= MAX_DISTANCE) best = Math.max(best, fieldWeight(position) / (1 + distance / HALF_DISTANCE));
  }
  return best;
}

/** Where the words stand in a page just as they do in the query. */
export function runsOfWords([first, ...others]: readonly FoundWord[]): number[] {
  if (!first) return [];
  const offsets = others.map(
    ({ word, occurrences }) => [occurrences.all, word.position - first.word.position] as const,
  );
  return runsOf(first.occurrences.all, offsets);
}

/** A stop word counts only beside another word: "I" is rare in a manual, and still says nothing. */
function isStopWord({ word }: FoundWord): boolean {
  return word.isOptional && !word.isLiteral;
}

/** BM25, with more for the title, for headings and for words that stand close. 1 is the average `relativeLength`. */
export function scorePage(found: readonly FoundWord[], relativeLength: number): number {
  let score = 0;
  for (const [at, second] of found.entries()) {
    if (!isStopWord(second)) score += second.rarity * wordScore(second.occurrences, relativeLength);
    const first = found[at - 1];
    if (!first || first.word.position === second.word.position || (isStopWord(first) && isStopWord(second))) continue;
    const weight = CLOSENESS_WEIGHT * (second.word.isJoined ? JOINED_WEIGHT : 1);
    score += weight * Math.sqrt(first.rarity * second.rarity) * closeness(first, second);
  }
  const [run] = found.length > 2 ? runsOfWords(found) : [];
  if (run === undefined) return score;
  return score + (fieldWeight(run) * found.reduce((sum, { rarity }) => sum + rarity, 0)) / found.length;
}
