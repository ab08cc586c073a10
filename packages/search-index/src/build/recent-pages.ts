import type { IndexedPage } from "./update-collection.ts";

/** A smaller collection is quick to rewrite, and a second one would cost its readers more fetches. */
const MIN_DATED_PAGES = 2000;
/** So many pages leave the recent ones together, once there are twice as many. */
const PAGES_PER_MOVE = 32;

function byDateThenUrl(a: IndexedPage, b: IndexedPage): number {
  if (a.date !== b.date) return (a.date as string) < (b.date as string) ? -1 : 1;
  return a.url < b.url ? -1 : 1;
}

/**
 * The newest pages of a large group, which get a collection of their own. Those are the pages that authors add and
 * edit, and in the large collection the words of one page are spread over hundreds of files.
 */
export function recentPages(pages: readonly IndexedPage[]): Set<IndexedPage> {
  const dated = pages.filter(({ date }) => date !== undefined);
  if (dated.length < MIN_DATED_PAGES) return new Set();
  const count = PAGES_PER_MOVE + (dated.length % PAGES_PER_MOVE);
  return new Set(dated.sort(byDateThenUrl).slice(-count));
}
