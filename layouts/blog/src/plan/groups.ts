import { type Article, nameToSegment, type Site, settings, type TermPages } from "@kitchensink/core";
import { isTemplate } from "@kitchensink/layout-kit";
import { isPost } from "./article-layouts.ts";
import type { BlogArticle, BlogSections } from "./sections.ts";

export type GroupKind = "topic" | "hashtag" | "term";

/** A topic, a hashtag or a term of another taxonomy, as the blog shows it. */
export interface Group {
  readonly kind: GroupKind;
  readonly name: string;
  readonly url: string;
  readonly feedUrl: string;
  /** Newest first. */
  readonly posts: readonly BlogArticle[];
}

const KINDS: Readonly<Record<string, GroupKind>> = { topics: "topic", hashtags: "hashtag" };

export const kindOf = (taxonomy: string): GroupKind => (Object.hasOwn(KINDS, taxonomy) && KINDS[taxonomy]) || "term";

/** `key` picks the pattern that the configuration may give, and `ending` is that of the default URL. */
function termUrl(taxonomy: string, name: string, prefix: string, key: "url" | "feedUrl", ending: string): string {
  const pattern = settings().taxonomies?.[taxonomy]?.[key];
  if (!pattern) return `${prefix}${nameToSegment(taxonomy)}/${nameToSegment(name)}${ending}`;
  const filled = pattern.replace(/\{(name|slug)\}/g, (_, part) =>
    nameToSegment(part === "slug" ? name.toLowerCase() : name),
  );
  return prefix + filled.replace(/^\//, "");
}

/** A hashtag on a listing or a plain page needs its page, since it is a link there. Other terms are shown on posts alone. */
const counts = (article: Article, taxonomy: string): boolean =>
  taxonomy === "hashtags" ? !isTemplate(article) : isPost(article);

export const termPages: TermPages = {
  url: ({ taxonomy, name }, prefix) => termUrl(taxonomy, name, prefix, "url", ".html"),
  includes: counts,
};

/** The terms of a taxonomy, by name. A layout that wraps the blog may have left some articles out of `site`. */
export function groupsOf(taxonomy: string, { articles, taxonomies, prefix }: Site<BlogSections>): Group[] {
  const kind = kindOf(taxonomy);
  const terms = taxonomies[taxonomy]?.among(articles.filter((article) => counts(article, taxonomy))).terms ?? [];
  return terms.map(({ name, articles: members }) => ({
    kind,
    name,
    url: termUrl(taxonomy, name, prefix, "url", ".html"),
    feedUrl: termUrl(taxonomy, name, prefix, "feedUrl", ".atom"),
    posts: kind === "hashtag" ? members.filter(isPost) : members,
  }));
}

/** The groups with the most articles, by name. */
export function largest(groups: readonly Group[], limit: number): Group[] {
  const kept = new Set(groups.toSorted((a, b) => b.posts.length - a.posts.length).slice(0, limit));
  return groups.filter((group) => kept.has(group));
}
