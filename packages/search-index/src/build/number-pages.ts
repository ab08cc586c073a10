import { hashOf } from "../format/hash.ts";

/** With a fuller table, a new page would push more others to new numbers. */
const MAX_LOAD = 0.7;

/**
 * The URL at each page number; `null` where a number is free. A page's number is a hash of its URL, so it depends on
 * no earlier build, and a page that is added or removed moves about one other. All move when the table doubles.
 */
export function numberPages(urls: readonly string[]): (string | null)[] {
  let size = 8;
  while (size * MAX_LOAD < urls.length) size *= 2;
  const table = new Array<string | null>(size).fill(null);
  for (const url of urls.toSorted()) {
    let attempt = 0;
    let number = hashOf(url) % size;
    while (table[number] !== null) number = hashOf(url, ++attempt) % size;
    table[number] = url;
  }
  return table;
}
