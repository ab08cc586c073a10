import { decodePath, nameToSegment } from "@kitchensink/core";
import { isPost } from "./article-layouts.ts";
import type { BlogArticle } from "./blog.ts";

export type GroupKind = "topic" | "hashtag";

/** A topic or a hashtag. */
export interface Group {
  readonly kind: GroupKind;
  /** As its oldest article spells it, so that a new article never moves its page. */
  readonly name: string;
  readonly url: string;
  readonly feedUrl: string;
  /** Newest first. */
  readonly posts: BlogArticle[];
}

export interface Groups {
  /** By name. */
  readonly all: readonly Group[];
  /** By each spelling that an article uses. */
  readonly bySpelling: ReadonlyMap<string, Group>;
}

export function groupPath(kind: GroupKind, prefix: string, name: string): string {
  return `${prefix}${kind}s/${nameToSegment(name)}`;
}

/** Names whose pages would be one file, on a disk that ignores letter case too, are one group. */
export function groupArticles(kind: GroupKind, prefix: string, articles: readonly BlogArticle[]): Groups {
  const byFile = new Map<string, Group>();
  const bySpelling = new Map<string, Group>();

  function groupFor(name: string): Group {
    const path = groupPath(kind, prefix, name);
    const file = decodePath(path).toLowerCase();
    const group = byFile.get(file) ?? { kind, name, url: `${path}.html`, feedUrl: `${path}.atom`, posts: [] };
    byFile.set(file, group);
    bySpelling.set(name, group);
    return group;
  }

  for (const article of articles.toReversed()) {
    for (const name of kind === "topic" ? article.topics : article.facts.hashtags) {
      const { posts } = bySpelling.get(name) ?? groupFor(name);
      if (posts.at(-1) !== article && isPost(article)) posts.push(article);
    }
  }
  const all = [...byFile].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
  for (const group of all) group.posts.reverse();
  return { all, bySpelling };
}

/** The groups of some names, each once. */
export function groupsNamed({ bySpelling }: Groups, names: readonly string[]): Group[] {
  const found: Group[] = [];
  for (const name of names) {
    const group = bySpelling.get(name);
    if (group && !found.includes(group)) found.push(group);
  }
  return found;
}

/** The groups with the most articles, by name. */
export function largest({ all }: Groups, limit: number): Group[] {
  const kept = new Set(all.toSorted((a, b) => b.posts.length - a.posts.length).slice(0, limit));
  return all.filter((group) => kept.has(group));
}
