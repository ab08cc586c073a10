/** The terms from `start` up to the start of the next part. */
export interface Part {
  readonly start: string;
  readonly terms: string[];
}

/** A smaller part is less to fetch for one word. A larger one makes for fewer files, and a shorter list of them. */
const PART_BYTES = 12_000;

function groupByPrefix(terms: readonly string[], length: number): Part[] {
  const groups: Part[] = [];
  for (const term of terms) {
    const start = term.slice(0, length);
    const last = groups.at(-1);
    if (last?.start === start) last.terms.push(term);
    else groups.push({ start, terms: [term] });
  }
  return groups;
}

/**
 * Splits sorted terms by their first letters: by one more letter wherever that leaves too many bytes together, while
 * small neighbours share a part. A term that grows can move only the bounds among its own siblings.
 */
export function splitParts(terms: readonly string[], sizeOf: (term: string) => number): Part[] {
  const parts: Part[] = [];
  function split(siblings: readonly string[], prefixLength: number, firstStart: string): void {
    let room = 0;
    for (const [index, group] of groupByPrefix(siblings, prefixLength).entries()) {
      const start = index === 0 ? firstStart : group.start;
      const size = group.terms.reduce((sum, term) => sum + sizeOf(term), 0);
      if (size <= room) {
        for (const term of group.terms) parts.at(-1)?.terms.push(term);
        room -= size;
        continue;
      }
      if (size > PART_BYTES && group.terms.length > 1) split(group.terms, prefixLength + 1, start);
      else parts.push({ start, terms: group.terms });
      room = PART_BYTES - size;
    }
  }
  split(terms, 1, "");
  return parts;
}
