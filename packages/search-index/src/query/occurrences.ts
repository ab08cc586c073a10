import { visitPostings } from "../format/postings.ts";
import type { MatchKind, TermMatch } from "./match-terms.ts";

/** Where one word of a query occurs in one page. */
export interface Occurrences {
  /** Of every kind of match, in order. */
  all: number[];
  readonly byKind: Partial<Record<MatchKind, number[]>>;
}

function joined(known: number[] | undefined, more: number[]): number[] {
  return known ? known.concat(more).sort((a, b) => a - b) : more;
}

/** By page number. */
export function occurrencesOf(matches: readonly TermMatch[]): Map<number, Occurrences> {
  const pages = new Map<number, Occurrences>();
  for (const { postings, kind } of matches) {
    visitPostings(postings, (page, positions) => {
      const found = pages.get(page) ?? { all: [], byKind: {} };
      found.all = joined(found.all.length > 0 ? found.all : undefined, positions);
      found.byKind[kind] = joined(found.byKind[kind], positions);
      pages.set(page, found);
    });
  }
  return pages;
}

/** The positions of `first` from which the other words follow, each at its offset. */
export function runsOf(first: readonly number[], others: readonly (readonly [number[], offset: number])[]): number[] {
  let starts = [...first];
  for (const [positions, offset] of others) {
    if (starts.length === 0) break;
    const present = new Set(positions);
    starts = starts.filter((start) => present.has(start + offset));
  }
  return starts;
}
