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

export function addFacts(parts: readonly Partial<Facts>[]): Facts {
  return {
    headings: parts.flatMap((part) => part.headings ?? []),
    links: parts.flatMap((part) => part.links ?? []),
    images: parts.flatMap((part) => part.images ?? []),
    hashtags: [...new Set(parts.flatMap((part) => part.hashtags ?? []))],
    snippets: parts.flatMap((part) => part.snippets ?? []),
    wordCount: parts.reduce((sum, part) => sum + (part.wordCount ?? 0), 0),
    outline: parts.flatMap((part) => part.outline ?? []),
  };
}
