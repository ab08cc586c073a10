import { nameToSegment, type Site } from "@kitchensink/core";
import { type WordKey, word } from "@kitchensink/layout-kit";
import { type Group, groupsOf, kindOf } from "./groups.ts";
import type { BlogArticle, BlogSections } from "./sections.ts";

/** A taxonomy that the site or an extension declared, such as series or authors. */
export interface Collection {
  readonly name: string;
  readonly title: string;
  /** The destination of the page that lists its terms. */
  readonly url: string;
  /** Its articles are parts of a whole, to be read from the first. */
  readonly isOrdered: boolean;
  readonly groups: readonly Group[];
}

const NAMED_BY_THEME: readonly WordKey[] = ["series", "authors", "categories"];

function titleOf(name: string): string {
  const key = NAMED_BY_THEME.find((known) => known === name);
  return key ? word(key) : name.charAt(0).toUpperCase() + name.slice(1);
}

/** Those that have a term. */
export function collectionsOf(site: Site<BlogSections>): Collection[] {
  const names = Object.keys(site.taxonomies).filter((name) => kindOf(name) === "term");
  const collections = names.map((name) => {
    const { title = titleOf(name), ordered = name === "series" } = site.settings.taxonomies?.[name] ?? {};
    const url = `${site.prefix}${nameToSegment(name)}/`;
    return { name, title, url, isOrdered: ordered, groups: groupsOf(name, site) };
  });
  return collections.filter(({ groups }) => groups.length > 0);
}

/** The parts of a series: by their `order`, then the oldest first. Those with no date follow, by path. */
export function inReadingOrder(posts: readonly BlogArticle[]): BlogArticle[] {
  const oldestFirst = [...posts.filter(({ date }) => date).reverse(), ...posts.filter(({ date }) => !date)];
  const place = ({ order }: BlogArticle): number => order ?? Number.MAX_VALUE;
  return oldestFirst.sort((a, b) => place(a) - place(b));
}
