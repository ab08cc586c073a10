/** The first and the last of some lines, counted from 1. */
export type LineRange = readonly [first: number, last: number];

/** Reads `1,3-5`, `1 3-5` or `[1,"3-5"]`. A label before a colon, as in `"A":1-3`, is passed over. */
export function readRanges(text: string): LineRange[] {
  const ranges = text.replace(/(["'])(?:(?!\1).)*\1\s*:/g, "").matchAll(/(\d+)(?:\s*-\s*(\d+))?/g);
  return [...ranges].map(([, first, last = first]) => [Number(first), Number(last)]);
}
