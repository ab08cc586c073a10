import type { Article } from "@kitchensink/core";

export interface Link {
  readonly title: string;
  /** A destination, or a full URL. */
  readonly url: string;
}

/** An entry of the manual's outline: a page, a link to elsewhere, or a group of entries. */
export interface Entry {
  readonly title: string;
  /** Absent for a group that only the configuration names. */
  readonly url: string | undefined;
  /** Absent for a link, and for a group with no page of its own. */
  readonly article?: Article | undefined;
  readonly children?: readonly Entry[] | undefined;
  readonly collapsed?: boolean | undefined;
}

/** The front matter under the first of these keys that the article has, in any letter case. */
export function frontMatter({ params }: Article, ...keys: readonly string[]): unknown {
  for (const key in params) if (keys.includes(key.toLowerCase())) return params[key];
  return undefined;
}

export function pageEntry(article: Article): Entry {
  const short = frontMatter(article, "sidebar_label", "linktitle");
  return { title: typeof short === "string" && short ? short : article.title, url: article.url, article };
}

/** False for a link, and for a group that only the configuration names. */
export function hasPage(entry: Entry): entry is Entry & Link {
  return Boolean(entry.url && (entry.article || entry.children));
}

/** The URL of the first page among these entries, or inside them. */
export function firstPage(entries: readonly Entry[]): string | undefined {
  for (const entry of entries) {
    const url = hasPage(entry) ? entry.url : firstPage(entry.children ?? []);
    if (url) return url;
  }
  return undefined;
}
