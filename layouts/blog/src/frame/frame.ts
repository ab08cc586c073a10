import { type Site, shared, tidyUrl } from "@kitchensink/core";
import { type Chrome, isTemplate, siteChrome } from "@kitchensink/layout-kit";
import type { BlogOptions } from "../options.ts";
import { isPost } from "../plan/article-layouts.ts";
import { PATHS } from "../plan/paths.ts";
import type { BlogSections } from "../plan/sections.ts";
import { STYLES } from "./styles.ts";

export type SitePage = "topics" | "archive" | "glossary" | "snippets" | "images";

/** What every page carries. It holds no count, so that a new article leaves other pages as they are. */
export interface Frame {
  readonly chrome: Chrome;
  /** The site-wide pages that have something to show. */
  readonly has: Readonly<Record<Exclude<SitePage, "archive">, boolean>> & { readonly archive?: boolean };
  readonly feedUrls?: BlogOptions["feedUrls"];
}

/** The destination of one of the site's feeds. */
export function siteFeedUrl({ chrome, feedUrls }: Frame, format: "atom" | "rss" | "json"): string {
  return chrome.prefix + tidyUrl(feedUrls?.[format] ?? PATHS[format]).replace(/^\//, "");
}

export function frameOf(site: Site<BlogSections>, options: BlogOptions): Frame {
  const { articles } = site;
  return shared({
    chrome: siteChrome(site, { styles: STYLES }),
    feedUrls: options.feedUrls,
    has: {
      archive: options.archive === true,
      topics: articles.some(
        (article) =>
          (article.topics.length > 0 && isPost(article)) || (article.facts.hashtags.length > 0 && !isTemplate(article)),
      ),
      glossary: articles.some(({ ext }) => ext.glossary.some(({ glossary }) => glossary.length > 0)),
      snippets: articles.some((article) => article.facts.snippets.length > 0 && isPost(article)),
      images: articles.some((article) => article.facts.images.length > 0 && isPost(article)),
    },
  });
}
