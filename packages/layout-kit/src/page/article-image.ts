import { type Article, parseReference, type Site } from "@kitchensink/core";

const FULL_OR_FROM_ROOT = /^(?:[a-z][a-z\d+.-]*:|\/)/i;

/** An article's `imageLink` as a destination or a full URL. Like a link in prose, it may name a source file. */
export function articleImage(article: Article, site: Site): string | undefined {
  const link = article.imageLink;
  if (!link || (FULL_OR_FROM_ROOT.test(link) && parseReference(link) === link)) return link || undefined;
  // Other generators' themes often start the path at the root of the site, with no slash in front.
  const found = site.find(link, article) ?? site.find(link) ?? site.find(`static/${link}`);
  return found?.url ?? site.resolve(link, article);
}
