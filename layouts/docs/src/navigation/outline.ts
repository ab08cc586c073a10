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

/** Where a click on the entry leads, if anywhere. */
export function firstUrl(entry: Entry): string | undefined {
  if (entry.url) return entry.url;
  for (const child of entry.children ?? []) {
    const url = firstUrl(child);
    if (url) return url;
  }
  return undefined;
}
