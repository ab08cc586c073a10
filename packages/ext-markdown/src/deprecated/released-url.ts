import { SiteError } from "@kitchensink/core";
import { dateIn, writtenDate } from "../metadata/dates.ts";
import type { Keys } from "../metadata/keys.ts";
import type { FoundReader } from "../readers/find-reader.ts";
import { ALL_URL_KEYS, articleUrl } from "../urls/article-url.ts";
import { type Page, readFileName } from "../urls/file-name.ts";

/**
 * The URL that release 1.0 gave an article of a moved site, which must still lead to it. That release took no defaults
 * for front matter, took the URL keys of every generator on any site, and knew neither Jekyll's `source` nor Zola's
 * times in file names. `own` is the front matter as written, and `path` is from the site's folder.
 */
export function releasedUrl(current: Page, own: Keys, path: string, { id, reader }: FoundReader): string | undefined {
  if (!["jekyll", "hugo", "zola", "eleventy"].includes(id)) return undefined;
  const keys = own.unwatched();
  const file = id === "jekyll" ? readFileName(path) : current;
  let slug = keys.text("slug");
  if (id === "zola" && /^[\d-]{10}T/.test(file.name)) slug ??= file.name;
  const name = id === "eleventy" && slug && file.folders.at(-1) !== file.name ? slug : file.name;
  const date = id === "jekyll" ? current.date : (writtenDate(keys) ?? dateIn(file.name));
  const { pathOf, placeholdersOf } = reader;
  try {
    const rules = { urlKeys: ALL_URL_KEYS, pathOf, ...(placeholdersOf && { placeholdersOf }) };
    return articleUrl({ ...current, ...file, name, keys, slug, date }, undefined, rules);
  } catch (error) {
    // Then that release did not build the article.
    if (error instanceof SiteError) return undefined;
    throw error;
  }
}
