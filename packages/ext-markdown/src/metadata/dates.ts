import { type ArticleDate, readDate, SiteError } from "@kitchensink/core";
import type { Keys } from "./keys.ts";

/** The date under one key. One that cannot be read is a warning. */
export function dateAt(keys: Keys, name: string): ArticleDate | undefined {
  const text = keys.text(name);
  try {
    return text === undefined ? undefined : readDate(text);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    keys.warn(name, error.message, error.details.hint);
    return undefined;
  }
}

export function writtenDate(keys: Keys): ArticleDate | undefined {
  return dateAt(keys, keys.peek("date") === undefined && keys.peek("publishdate") ? "publishdate" : "date");
}

/** The date in a file's name or in a URL: `2026-03-01-hello`, `/2026/03/01/hello/`. */
export function dateIn(text: string): ArticleDate | undefined {
  const written = /(?<!\d)\d{4}([-/])\d\d?\1\d\d?(?!\d)/.exec(text)?.[0];
  try {
    return written === undefined ? undefined : readDate(written);
  } catch {
    // Then it was some other number.
    return undefined;
  }
}
