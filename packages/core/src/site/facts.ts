import type { Contents } from "../content/contents.ts";

/** A heading of an article: its level from 1 to 6, its id in the page, and its text without markup. */
export interface Heading {
  readonly level: number;
  readonly id: string;
  readonly text: string;
}

/** What parsing prose found out. URLs are as the writer wrote them. */
export interface ProseFacts {
  readonly headings: readonly Heading[];
  readonly links: readonly { readonly url: string; readonly text: string }[];
  readonly images: readonly { readonly url: string; readonly alt: string }[];
  /** Without their `#`. */
  readonly hashtags: readonly string[];
  readonly snippets: readonly { readonly language: string; readonly code: Contents }[];
  readonly wordCount: number;
  /** The prose in order: a count of words for a run of text, or the next of `headings` or of `images`. */
  readonly outline: readonly (number | "heading" | "image")[];
}

/** Of a whole article. Its `headings`, `links` and `outline` are read from the cache when they are first used. */
export interface Facts extends ProseFacts {
  /** The `url` of each of `links`: quicker, for what looks at every article. */
  readonly linkUrls: readonly string[];
}

const NONE: readonly never[] = [];

export function addFacts(parts: readonly Partial<ProseFacts>[]): Facts {
  function joined<Item>(listOf: (part: Partial<ProseFacts>) => readonly Item[] | undefined): Item[] {
    // Far quicker than `flatMap`, and this runs for every article.
    const items: Item[] = [];
    for (const part of parts) for (const item of listOf(part) ?? NONE) items.push(item);
    return items;
  }
  const links = joined((part) => part.links);
  return {
    headings: joined((part) => part.headings),
    links,
    linkUrls: links.map(({ url }) => url),
    images: joined((part) => part.images),
    hashtags: [...new Set(joined((part) => part.hashtags))],
    snippets: joined((part) => part.snippets),
    wordCount: parts.reduce((sum, part) => sum + (part.wordCount ?? 0), 0),
    outline: joined((part) => part.outline),
  };
}
