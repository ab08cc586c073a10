import { type Settings, SiteError } from "@kitchensink/core";
import type { Keys } from "../metadata/keys.ts";
import { isReaderName } from "../readers/find-reader.ts";
import { markdownSettings } from "../settings.ts";
import { articleUrl } from "../urls/article-url.ts";
import { type Page, readFileName } from "../urls/file-name.ts";

/**
 * The URL, from the root, that release 1.0 gave a page of a manual, which must still lead to it. That release took a
 * manual for any folder of Markdown, and knew no languages and no MDX. `path` is from the site's folder.
 */
export function releasedManualUrls(page: Page, own: Keys, path: string, id: string, settings: Settings): string[] {
  if (!["mdbook", "mkdocs", "starlight"].includes(id) || !/\.(?:md|markdown)$/i.test(path)) return [];
  const keys = own.unwatched();
  const [, first = ""] = page.prefix.split("/");
  const isOfLanguage =
    new RegExp(`(?:^|[/.])${first.replace(/\W/g, "-")}[/.]`).test(path) &&
    `${settings.lang}-`.toLowerCase().startsWith(`${first.toLowerCase()}-`);
  const prefix = isOfLanguage ? page.prefix.slice(first.length + 1) : page.prefix;
  const { permalink } = markdownSettings.read(settings);
  const pattern = permalink && !isReaderName(permalink) ? permalink : undefined;
  try {
    const url = articleUrl({ ...page, ...readFileName(path), keys, slug: keys.text("slug") }, pattern, undefined);
    return [prefix + url.slice(1)];
  } catch (error) {
    // Then that release did not build the page.
    if (error instanceof SiteError) return [];
    throw error;
  }
}
