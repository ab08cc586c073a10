import { type Article, encodePath, type Site } from "@kitchensink/core";
import type { FormerListing } from "./former-urls.ts";

/** A tag, a category or the like, as the former generator had it. */
export interface FormerTerm {
  readonly name: string;
  /** Its name in URLs. */
  readonly slug: string;
  readonly articles: readonly Article[];
  /** The destination of the layout's page for it, if there is one. */
  readonly now: string | undefined;
}

/** The articles that a listing shows, as opposed to the listings themselves and the page for a missing URL. */
export function postsOf({ articles }: Site): Article[] {
  return articles.filter(({ layout, path }) => layout !== "index" && layout !== "listing" && path !== "404.md");
}

/** Groups articles by the slugs of their terms. `namesOf` gives one name or a list. */
export function termsOf(
  site: Site,
  taxonomy: string,
  namesOf: (article: Article) => unknown,
  slugOf: (name: string) => string,
): FormerTerm[] {
  const terms = new Map<string, FormerTerm & { articles: Article[] }>();
  for (const article of postsOf(site)) {
    for (const name of new Set([namesOf(article) ?? []].flat().map(String))) {
      const slug = slugOf(name);
      if (!slug || slug.split("/").some((part) => /^\.*$/.test(part))) continue;
      if (terms.get(slug)?.articles.push(article)) continue;
      const isTopic = /^(?:tags|categories|topics)$/.test(taxonomy);
      const now = site.resolve({ taxonomy: isTopic && !site.taxonomies[taxonomy] ? "topics" : taxonomy, term: name });
      terms.set(slug, { name, slug, articles: [article], now });
    }
  }
  return [...terms.values()].sort((a, b) => (a.slug < b.slug ? -1 : 1));
}

/** The page that lists a taxonomy's terms. `pathOf` gives the former path of each. */
export function termsListing(
  path: string,
  title: string,
  terms: readonly FormerTerm[],
  site: Site,
  pathOf: (term: FormerTerm) => string,
): FormerListing {
  const items = terms.map((term) => ({ title: term.name, url: term.now ?? site.prefix + encodePath(pathOf(term)) }));
  return { path, title, items };
}

/** The paths of the pages that `count` items fill, from the page `first` on. */
export function pagePaths(count: number, size: unknown, first: number, pathOf: (number: number) => string): string[] {
  const last = Number(size) >= 1 ? Math.max(1, Math.ceil(count / Number(size))) : 0;
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => pathOf(first + index));
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
