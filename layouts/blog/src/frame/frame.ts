import { type Site, shared } from "@kitchensink/core";
import { type Chrome, isTemplate, siteChrome } from "@kitchensink/layout-kit";
import { isPost } from "../plan/article-layouts.ts";
import type { BlogSections } from "../plan/sections.ts";
import { STYLES } from "./styles.ts";

export type SitePage = "topics" | "glossary" | "snippets" | "images";

/** What every page carries. It holds no count, so that a new article leaves other pages as they are. */
export interface Frame {
  readonly chrome: Chrome;
  /** The site-wide pages that have something to show. */
  readonly has: Readonly<Record<SitePage, boolean>>;
}

export function frameOf(site: Site<BlogSections>): Frame {
  const { articles } = site;
  return shared({
    chrome: siteChrome(site, { styles: STYLES }),
    has: {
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
