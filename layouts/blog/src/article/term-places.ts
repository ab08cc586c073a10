import { type Collection, inReadingOrder } from "../plan/collections.ts";
import type { BlogArticle } from "../plan/sections.ts";
import type { TermPlace } from "./view.ts";

/** A part lists no more than these around it, or a long series would grow as its square. */
const PARTS_SHOWN = 30;

function partsAround(parts: readonly BlogArticle[], index: number): TermPlace["parts"] {
  const start = Math.max(0, Math.min(index - PARTS_SHOWN / 2, parts.length - PARTS_SHOWN));
  const links = parts.slice(start, start + PARTS_SHOWN).map(({ url, title }) => ({ url, title }));
  return { first: start + 1, links };
}

/** For each post, its terms in the taxonomies other than topics and hashtags. */
export function termPlaces(collections: readonly Collection[]): Map<BlogArticle, TermPlace[]> {
  const places = new Map<BlogArticle, TermPlace[]>();
  for (const { name: taxonomy, title, isOrdered, groups } of collections) {
    for (const { name, url, posts } of groups) {
      const members = isOrdered ? inReadingOrder(posts) : posts;
      for (const [index, post] of members.entries()) {
        const parts = isOrdered ? partsAround(members, index) : undefined;
        places.set(post, [...(places.get(post) ?? []), { taxonomy, title, name, url, parts }]);
      }
    }
  }
  return places;
}
