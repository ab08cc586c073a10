import type { ArticleSummary, Flow } from "@kitchensink/core";

export interface FeedEntry {
  /** By this, feed readers tell whether they have shown the entry. Default: the full URL of its page. */
  readonly id?: string | undefined;
  readonly title: string;
  /** Its page's destination. */
  readonly url: string;
  /** An ISO 8601 instant. */
  readonly date?: string | undefined;
  /** When it last changed, as an ISO 8601 instant. Default: its `date`. */
  readonly updated?: string | undefined;
  readonly author?: string | undefined;
  readonly topics?: readonly string[] | undefined;
  readonly summary?: ArticleSummary | undefined;
  /** Without it, the entry has its summary only. */
  readonly flow?: Flow | undefined;
  readonly rights?: string | undefined;
}

export interface FeedProps {
  readonly format: "atom" | "rss" | "json";
  readonly title: string;
  readonly description?: string | undefined;
  /** The feed's own destination, which is its id too. */
  readonly url: string;
  /** The destination of the page that it follows. */
  readonly pageUrl: string;
  /** An ISO 8601 instant, for where Atom needs a date and there is none: in an undated entry, or an empty feed. */
  readonly fallbackDate?: string | undefined;
  /** Newest first. */
  readonly entries: readonly FeedEntry[];
}
