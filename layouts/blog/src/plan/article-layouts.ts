import type { Article } from "@kitchensink/core";

const TEMPLATES = ["topics", "hashtags", "glossary"];

export const ARTICLE_LAYOUTS = ["article", "index", "application", "gallery", "listing", "documentation", ...TEMPLATES];

const FOLDER_INDEX = /(?:^|\/)_index\.\w+$/;

/** It styles generated pages, and has no page of its own. */
export function isTemplate({ layout }: Article): boolean {
  return TEMPLATES.includes(layout);
}

/** Its page goes on to list other articles: all of them, or those of its folder. */
export function isListing({ layout, path }: Article): boolean {
  return layout === "index" || (layout === "listing" && FOLDER_INDEX.test(path));
}

/** It belongs in listings and, where it is public, in feeds. */
export function isPost(article: Article): boolean {
  return !isTemplate(article) && !isListing(article);
}
