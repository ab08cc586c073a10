import type { Contents } from "../content/stored.ts";

export interface Heading {
  readonly level: number;
  readonly id: string;
  readonly text: string;
}

/** What parsing an article's prose found out. URLs are as the writer wrote them. */
export interface Facts {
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

const NONE: readonly never[] = [];

export function addFacts(parts: readonly Partial<Facts>[]): Facts {
  function joined<Item>(listOf: (part: Partial<Facts>) => readonly Item[] | undefined): Item[] {
    // Far quicker than `flatMap`, and this runs for every article.
    const items: Item[] = [];
    for (const part of parts) for (const item of listOf(part) ?? NONE) items.push(item);
    return items;
  }
  return {
    headings: joined((part) => part.headings),
    links: joined((part) => part.links),
    images: joined((part) => part.images),
    hashtags: [...new Set(joined((part) => part.hashtags))],
    snippets: joined((part) => part.snippets),
    wordCount: parts.reduce((sum, part) => sum + (part.wordCount ?? 0), 0),
    outline: joined((part) => part.outline),
  };
}
