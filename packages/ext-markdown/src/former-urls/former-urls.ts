import type { Article } from "@kitchensink/core";

/** A feed that subscribers hold. Every path here is from the mount's prefix, and is not yet encoded. */
export interface FormerFeed {
  readonly path: string;
  readonly format: "atom" | "rss" | "json";
  /** What it follows, where that is not the whole site. */
  readonly subject?: string | undefined;
  /** Newest first. */
  readonly articles: readonly Article[];
  /** An entry's id as a destination, where that was not its URL. */
  idOf?(article: Article): Promise<string>;
  /** The template that made it. */
  readonly source?: string | undefined;
}

/** A page that listed articles or terms. It leads to the layout's page for the same, or else is made anew. */
export interface FormerListing {
  /** Empty for the home page. A folder's ends in `/`. */
  readonly path: string;
  readonly title: string;
  readonly items: readonly Pick<Article, "title" | "url">[];
  /** The destination of the layout's own page for this listing, where it has one. */
  readonly now?: string | undefined;
  /** The paths of its further pages. */
  readonly pages?: readonly string[] | undefined;
  readonly source?: string | undefined;
}

/** A redirect that the former configuration lists. */
export interface FormerRedirect {
  readonly path: string;
  /** A destination or a full URL. It may end in an anchor. */
  readonly to: string;
}

/** The URLs that a generator made besides those of its pages. */
export interface FormerUrls {
  readonly feeds: readonly FormerFeed[];
  readonly listings: readonly FormerListing[];
  readonly redirects?: readonly FormerRedirect[] | undefined;
}
