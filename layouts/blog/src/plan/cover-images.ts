import type { Article, Site } from "@kitchensink/core";
import { destinationOf } from "./links.ts";

/** An article's `imageLink` as a destination or a full URL. Like a link in prose, it may name a source file. */
export function coverImage(article: Article, site: Site): string | undefined {
  return article.imageLink ? destinationOf(article.imageLink, article, site) : undefined;
}
