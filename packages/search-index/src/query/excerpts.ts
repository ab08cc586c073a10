import type { Page } from "../format/files.ts";
import { tokenize } from "../text/tokenize.ts";
import type { QueryWord } from "./parse-query.ts";

/** A stretch of plain text. A marked one is a word of the query. */
export interface Span {
  readonly text: string;
  readonly isMarked: boolean;
}

export interface SectionMatch {
  /** The fragment that leads to the section. Empty for the start of the page. */
  readonly id: string;
  readonly heading: readonly Span[];
  readonly excerpt: readonly Span[];
}

type MatchedTerms = ReadonlyMap<string, QueryWord>;

interface Mark {
  readonly word: QueryWord;
  readonly position: number;
  readonly start: number;
  readonly end: number;
}

const EXCERPT_LENGTH = 130;
/** How much is shown before the first mark. */
const LEAD_LENGTH = 30;
const MAX_SECTIONS = 3;

/** A stop word is marked only beside another word of the query. */
function marksIn(text: string, terms: MatchedTerms): Mark[] {
  const marks: Mark[] = [];
  tokenize(text, 0, (term, position, start, end) => {
    const word = terms.get(term);
    if (word) marks.push({ word, position, start, end });
  });
  const telling = new Set(marks.filter(({ word }) => !word.isOptional).map(({ position }) => position));
  const isShown = ({ position }: Mark): boolean => [-1, 0, 1].some((step) => telling.has(position + step));
  return marks.filter(isShown).sort((a, b) => a.start - b.start);
}

function spansOf(text: string, marks: readonly Mark[], from = 0, to = text.length): Span[] {
  const spans: Span[] = [];
  let copied = from;
  const copyTo = (offset: number, isMarked: boolean): void => {
    if (offset <= copied) return;
    // Pairs of characters overlap, and make one mark.
    const before = spans.at(-1)?.isMarked === isMarked ? spans.pop()?.text : "";
    spans.push({ text: before + text.slice(copied, offset), isMarked });
    copied = offset;
  };
  for (const { start, end } of marks.filter((mark) => mark.start < to)) {
    copyTo(start, false);
    copyTo(Math.min(end, to), true);
  }
  copyTo(to, false);
  return spans;
}

export function markWords(text: string, terms: MatchedTerms): Span[] {
  return spansOf(text, marksIn(text, terms));
}

/** One for each different word, and a little for each that follows another as it does in the query. */
function worthOf(marks: readonly Mark[]): number {
  const follows = marks.filter(({ word, position }, at) => {
    const before = marks[at - 1];
    return before && before.word !== word && position - before.position === word.position - before.word.position;
  });
  const count = (some: readonly Mark[]): number => new Set(some.map(({ word }) => word)).size;
  return count(marks.filter(({ word }) => !word.isOptional)) + count(follows) / 2;
}

/** The nearest space at or after an offset. Text without spaces is cut between characters. */
function cutAt(text: string, offset: number, limit: number): number {
  if (offset <= 0 || offset >= text.length) return Math.max(0, Math.min(offset, text.length));
  const space = text.slice(offset, limit).search(/\s/);
  if (space >= 0) return offset + space;
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}

function excerptOf(text: string, marks: readonly Mark[]): { excerpt: Span[]; worth: number } {
  let [anchor, worth] = [0, 0];
  for (const [at, { start }] of marks.entries()) {
    const near = marks.slice(at, at + 32).filter(({ end }) => end <= start + EXCERPT_LENGTH - LEAD_LENGTH);
    if (worthOf(near) > worth) [anchor, worth] = [start, worthOf(near)];
  }
  const from = cutAt(text, anchor - LEAD_LENGTH, anchor);
  const to = cutAt(text, from + EXCERPT_LENGTH, from + EXCERPT_LENGTH + LEAD_LENGTH);
  const ellipsis = (isCut: boolean): Span[] => (isCut ? [{ text: "…", isMarked: false }] : []);
  return { excerpt: [...ellipsis(from > 0), ...spansOf(text, marks, from, to), ...ellipsis(to < text.length)], worth };
}

/** The sections that answer a query best, the best first. Where only the title does, the page's first words. */
export function bestSections({ title, sections }: Page, terms: MatchedTerms): SectionMatch[] {
  const inTitle = marksIn(title, terms);
  const rated = sections.map(({ id, heading, text }) => {
    const [inHeading, inText] = [marksIn(heading, terms), marksIn(text, terms)];
    const { excerpt, worth } = excerptOf(text, inText);
    const often = inText.length / (inText.length + 4) / 4;
    // A heading is read with the title above it: "Mounts", in "Configuration".
    const ofHeading = inHeading.length > 0 ? worthOf([...inTitle, ...inHeading]) : 0;
    const total = Math.max(worth, 1.25 * ofHeading) + often;
    return { match: { id, heading: spansOf(heading, inHeading), excerpt }, total };
  });
  const best = rated.reduce((most, { total }) => Math.max(most, total), 0);
  if (best === 0) {
    const opening = rated.find(({ match }) => match.excerpt.length > 0)?.match.excerpt ?? [];
    return [{ id: "", heading: [], excerpt: opening }];
  }
  const good = rated.filter(({ total }) => total > 0.6 * best).sort((a, b) => b.total - a.total);
  return good.slice(0, MAX_SECTIONS).map(({ match }) => match);
}
