import type { Facts } from "@kitchensink/core";

const WORDS_PER_MINUTE = 220;

/** Zero only where there is nothing to read. */
export function readingMinutes({ wordCount }: Facts): number {
  return Math.ceil(wordCount / WORDS_PER_MINUTE);
}
