import type { Schema } from "@kitchensink/core";
import * as v from "valibot";

export interface BlogOptions {
  /** Articles on each page of a listing. Without it, a listing is one page. */
  readonly pageSize?: number | undefined;
  /** Articles in each feed. */
  readonly feedEntries: number;
  /** What the feeds of topics and hashtags hold. */
  readonly topicFeeds: "full" | "summary" | "none";
}

const NOT_A_COUNT = "expected a whole number, 1 or more";

const count = (description: string) =>
  v.pipe(v.number(NOT_A_COUNT), v.integer(NOT_A_COUNT), v.minValue(1, NOT_A_COUNT), v.description(description));

export const optionsSchema: Schema<BlogOptions> = v.object({
  pageSize: v.optional(count("Articles on each page of a listing; default: all of them")),
  feedEntries: v.optional(count("Articles in each feed"), 50),
  topicFeeds: v.optional(
    v.pipe(v.picklist(["full", "summary", "none"]), v.description("What the feeds of topics and hashtags hold")),
    "full",
  ),
});
