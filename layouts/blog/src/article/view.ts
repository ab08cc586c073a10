import type { Facts, Flow, Heading, Social, Status } from "@kitchensink/core";
import type { PageHead } from "@kitchensink/layout-kit";
import type { Frame } from "../frame/frame.ts";

export interface ArticleLink {
  readonly url: string;
  readonly title: string;
}

/** An article's place in one of its topics. */
export interface TopicPlace {
  readonly name: string;
  readonly url: string;
  /** From 1, for the oldest. */
  readonly number: number;
  readonly previous: ArticleLink | undefined;
  readonly next: ArticleLink | undefined;
}

/** An article's term in a taxonomy other than topics and hashtags. */
export interface TermPlace {
  readonly taxonomy: string;
  /** What pages call the taxonomy. */
  readonly title: string;
  readonly name: string;
  readonly url: string;
  /** For a series: its parts around this one, in order, and the number of the first of these. */
  readonly parts?: { readonly first: number; readonly links: readonly ArticleLink[] } | undefined;
}

/** The picture above an article. */
export interface Cover {
  readonly url: string;
  readonly alt: string;
  /** Its size and its resized copies, as attributes of an `<img>`. */
  readonly attributes: Readonly<Record<string, string>>;
}

/** All that an article's page shows. */
export interface ArticleView {
  readonly frame: Frame;
  /** Its title, author, language and slots, among the rest. */
  readonly page: PageHead;
  /** Its file, from its mount's folder. */
  readonly path: string;
  readonly layout: string;
  readonly status: Status;
  /** Such as `2026-03-01`. */
  readonly day: string | undefined;
  /** Shown in place of the day. */
  readonly dateText: string | undefined;
  /** The day of its last update, such as `2026-03-09`. */
  readonly updatedDay?: string | undefined;
  readonly minutes: number;
  readonly topics: readonly TopicPlace[];
  readonly terms?: readonly TermPlace[] | undefined;
  readonly related?: readonly ArticleLink[] | undefined;
  readonly cover?: Cover | undefined;
  readonly social: Social | undefined;
  readonly flow: Flow;
  /** Only where the page shows them. */
  readonly headings: readonly Heading[] | undefined;
  readonly outline: Facts["outline"] | undefined;
}
