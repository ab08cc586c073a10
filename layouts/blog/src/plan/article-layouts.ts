import type { Article } from "@kitchensink/core";
import { isNotFoundPage, isTemplate, TEMPLATE_LAYOUTS } from "@kitchensink/layout-kit";

export const ARTICLE_LAYOUTS = [
  "article",
  "page",
  "index",
  "application",
  "gallery",
  "listing",
  "documentation",
  ...TEMPLATE_LAYOUTS,
];

const FOLDER_INDEX = /(?:^|\/)_index\.\w+$/;

/** Its page goes on to list other articles: all of them, or those of its folder. */
export function isListing({ layout, path }: Article): boolean {
  return layout === "index" || (layout === "listing" && FOLDER_INDEX.test(path));
}

/** It belongs in listings and, where it is public, in feeds. */
export function isPost(article: Article): boolean {
  return article.layout !== "page" && !isTemplate(article) && !isListing(article) && !isNotFoundPage(article);
}
