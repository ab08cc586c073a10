import { type Article, nameToSegment, type Taxonomy, type TermPages } from "@kitchensink/core";
import { isTemplate } from "@kitchensink/layout-kit";
import { isPost } from "./article-layouts.ts";
import type { BlogArticle, BlogSections } from "./sections.ts";

export type GroupKind = "topic" | "hashtag";

/** A topic or a hashtag, as the blog shows it. */
export interface Group {
  readonly kind: GroupKind;
  readonly name: string;
  readonly url: string;
  readonly feedUrl: string;
  /** Newest first. */
  readonly posts: readonly BlogArticle[];
}

const termPath = (taxonomy: string, name: string, prefix: string): string =>
  `${prefix}${taxonomy}/${nameToSegment(name)}`;

/** A hashtag on a listing needs its page, since it is a link there. A listing's topics are shown nowhere. */
const counts = (article: Article, taxonomy: string): boolean =>
  taxonomy === "hashtags" ? !isTemplate(article) : isPost(article);

export const termPages: TermPages = {
  url: ({ taxonomy, name }, prefix) =>
    taxonomy === "topics" || taxonomy === "hashtags" ? `${termPath(taxonomy, name, prefix)}.html` : undefined,
  includes: counts,
};

/** The terms that some articles have, by name. A layout that wraps the blog may have left other articles out. */
export function groupsOf(
  kind: GroupKind,
  taxonomy: Taxonomy<BlogSections>,
  articles: readonly BlogArticle[],
  prefix: string,
): Group[] {
  const counted = articles.filter((article) => counts(article, taxonomy.name));
  return taxonomy.among(counted).terms.map(({ name, articles: members }) => {
    const path = termPath(taxonomy.name, name, prefix);
    const posts = kind === "hashtag" ? members.filter(isPost) : members;
    return { kind, name, url: `${path}.html`, feedUrl: `${path}.atom`, posts };
  });
}

/** The groups with the most articles, by name. */
export function largest(groups: readonly Group[], limit: number): Group[] {
  const kept = new Set(groups.toSorted((a, b) => b.posts.length - a.posts.length).slice(0, limit));
  return groups.filter((group) => kept.has(group));
}
