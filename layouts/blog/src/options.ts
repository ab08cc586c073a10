import type { Schema } from "@kitchensink/core";
import * as v from "valibot";

export interface BlogOptions {
  /** Articles on each page of a listing. Without it, a listing is one page. */
  readonly pageSize?: number | undefined;
  /** Articles in each feed. */
  readonly feedEntries: number;
  /** What the feeds of topics and hashtags hold. */
  readonly topicFeeds: "full" | "summary" | "none";
  /** The URL of each of the site's feeds, inside the mount. */
  readonly feedUrls?: { readonly [Format in "atom" | "rss" | "json"]?: string | undefined } | undefined;
  /** Whether there is a page of all posts by year. */
  readonly archive?: boolean | undefined;
  /** How many related posts follow each post. */
  readonly related?: number | undefined;
  /** Whether an article's picture is shown above it. By default, only one that front matter calls `cover` is. */
  readonly coverImages?: boolean | undefined;
}

const NOT_A_COUNT = "expected a whole number, 1 or more";

const count = (description: string) =>
  v.pipe(v.number(NOT_A_COUNT), v.integer(NOT_A_COUNT), v.minValue(1, NOT_A_COUNT), v.description(description));

const feedUrl = v.optional(
  v.pipe(v.string(), v.regex(/^[^:?#]*[^/:?#]$/, 'this is not the path of a file\nhint: write it as "/feed.xml"')),
);

export const optionsSchema: Schema<BlogOptions> = v.object({
  pageSize: v.optional(count("Articles on each page of a listing; default: all of them")),
  feedEntries: v.optional(count("Articles in each feed"), 50),
  topicFeeds: v.optional(
    v.pipe(v.picklist(["full", "summary", "none"]), v.description("What the feeds of topics and hashtags hold")),
    "full",
  ),
  feedUrls: v.optional(v.strictObject({ atom: feedUrl, rss: feedUrl, json: feedUrl })),
  archive: v.optional(v.pipe(v.boolean(), v.description("Whether there is a page of all posts by year"))),
  related: v.optional(count("Related posts under each post; default: none")),
  coverImages: v.optional(v.pipe(v.boolean(), v.description("Whether an article's picture is shown above it"))),
});
