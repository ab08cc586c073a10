import type { ArticleSummary, PageContext } from "@kitchensink/core";
import { summaryFrom } from "../metadata/fields.ts";
import { BLOCK, NOT_RUNNING_TEXT, withoutNotes } from "./blocks.ts";
import type { Opening } from "./opening.ts";

/** Where the teaser ends. The second word is that of Docusaurus. */
const END_OF_TEASER = /<!-- *(?:more|truncate) *-->/i;
const CODE_SPAN = /(`+)[^`]+\1/g;
const LIST_ITEM = /^ {0,3}(?:[-*+]|\d+[.)]) /;
const LINK_DEFINITION = /^ {0,3}\[[^^\]\n][^\]\n]*\]:[ \t]*\n?[ \t]*(?:<[^<>\n]*>|\S+)(?= *$| +["'(].*["')] *$)/gm;

/** The paragraphs and lists above `<!--more-->`. Headings and directives stay out, since a page has each only once. */
function teaserOf(body: string, format: string): string | undefined {
  const first = body.search(END_OF_TEASER);
  if (first < 0) return undefined;
  if (format === "html") return body.slice(0, first);
  let teaser = "";
  for (const { 0: block, groups = {} } of body.matchAll(BLOCK)) {
    if (groups.fence || groups.raw) continue;
    const end = block.replace(CODE_SPAN, (code) => " ".repeat(code.length)).search(END_OF_TEASER);
    const text = end < 0 ? block : block.slice(0, end);
    if (groups.lines && LIST_ITEM.test(text)) teaser += `\n${text}`;
    else if (groups.lines && !NOT_RUNNING_TEXT.test(text)) teaser += `\n\n${text}`;
    if (end >= 0) return teaser.trim();
  }
  return undefined;
}

/** The summary of an article that states none: its teaser, or else its first paragraph. */
export async function summaryOf(
  body: string,
  { paragraph, format }: Opening,
  page: PageContext,
): Promise<ArticleSummary | undefined> {
  const source = teaserOf(body, format) ?? paragraph;
  if (!source) return undefined;
  const definitions = format === "cmark" && source.includes("[") ? body.match(LINK_DEFINITION) : [];
  const summary = await summaryFrom([withoutNotes(source), ...(definitions ?? [])].join("\n\n"), format, page);
  return summary.text ? summary : undefined;
}
