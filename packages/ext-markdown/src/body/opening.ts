import { type ArticleSummary, escapeHtml, headingId, type PageContext, rawHtml } from "@kitchensink/core";
import { summaryFrom } from "../metadata/fields.ts";

interface Heading {
  readonly level: number;
  readonly text: string;
  readonly id: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** The first heading and the first paragraph of a body. */
export interface Opening {
  readonly format: string;
  readonly heading?: Heading | undefined;
  readonly paragraph?: string | undefined;
}

/** One block at the left margin. Only as much of CommonMark as it takes to step over what is not running text. */
const BLOCK = new RegExp(
  [
    String.raw` {0,3}(?<fence>\x60{3,}|~{3,})[^\x60\n]*\n[\s\S]*?(?:^ {0,3}\k<fence>.*$|(?![\s\S]))`,
    String.raw` {0,3}<!--[\s\S]*?(?:-->|(?![\s\S]))`,
    String.raw` {0,3}<(?<raw>script|style|pre)\b[\s\S]*?(?:</\k<raw>>|(?![\s\S]))`,
    String.raw` {0,3}(?<hashes>#{1,6})[ \t](?<atx>.*)`,
    String.raw` {0,3}(?<setext>[^\s<>*|-].*)\n {0,3}(?<underline>=+|-+)[ \t]*$`,
    String.raw`(?<lines>[ \t]*\S.*(?:\n(?! {0,3}(?:#{1,6}\s|[\x60~]{3}|[-*+] |>|<!--|::))[ \t]*\S.*)*)`,
  ]
    .map((block) => `^${block}`)
    .join("|"),
  "gm",
);
const NOT_RUNNING_TEXT =
  /^(?: {4}|\t)|^\s*(?:[-*+] |\d+[.)] |[>|]|::|(?:!!!|\?\?\?\+?|===\+?) |\$\$|[-*_= ]{3,}(?:\n|$)|\[[^\]]+\]:|\[?!\[|\{[{%:]|<(?!(?:a|em|i|b|strong|code|span|abbr)\b|https?:))|\n *:?-+:? *\|/;
const LINK_DEFINITION = /^ {0,3}\[[^^\]\n][^\]\n]*\]:[ \t]*\S+(?= *$| +["'(].*["')] *$)/gm;

export function findOpening(body: string, format: string): Opening {
  if (format === "html") return { format, paragraph: /<p[\s>].*?(?=<\/?p[\s>]|$)/is.exec(body)?.[0].concat("</p>") };
  let heading: Heading | undefined;
  let paragraph: string | undefined;
  for (const { 0: block, groups = {}, index: start } of body.matchAll(BLOCK)) {
    const { hashes, atx, setext, underline, lines } = groups;
    if (lines && !NOT_RUNNING_TEXT.test(lines)) paragraph ??= lines;
    const written = (atx?.trimEnd().replace(/\s#+$/, "") ?? setext)?.trim();
    if (written && !heading) {
      const [attributes = "", id] = /\{#([^\s{}]+)(?:\s[^{}]*)?\}$/.exec(written) ?? [];
      const level = hashes?.length ?? (underline?.[0] === "=" ? 1 : 2);
      heading = {
        level,
        text: written.slice(0, written.length - attributes.length).trim(),
        id,
        start,
        end: start + block.length,
      };
    }
    if (heading && paragraph) break;
  }
  return { format, heading, paragraph };
}

/** Layouts draw the title, so a top heading that opens the body with the same words leaves it. Its anchor stays. */
export async function takeTitle(
  body: string,
  { heading }: Opening,
  written: string | undefined,
  page: PageContext,
): Promise<{ title: string | undefined; body: string }> {
  const opensBody = heading?.level === 1 && /^(?:\s|<!--(?:(?!-->).)*-->)*$/s.test(body.slice(0, heading.start));
  if (!heading || (written !== undefined && !opensBody)) return { title: written, body };
  const words = (await page.prose(withoutNotes(heading.text), { inline: true, plain: true })).text.trim();
  const title = written ?? (words || undefined);
  // A link, an image or a note in the heading would be lost with it.
  const isOnlyWords = !/\]\(|\]\[|\[\^|<(?:a|img)\b/.test(heading.text);
  if (!opensBody || !isOnlyWords || (title !== words && title !== heading.text)) return { title, body };
  const id = page.uniqueId(heading.id ?? headingId(words));
  page.addToSlot("article-header", rawHtml(`<span id="${escapeHtml(id)}"></span>`));
  const blank = body.slice(heading.start, heading.end).replace(/./g, " ");
  return { title, body: body.slice(0, heading.start) + blank + body.slice(heading.end) };
}

export async function summaryOf(
  body: string,
  { paragraph, format }: Opening,
  page: PageContext,
): Promise<ArticleSummary | undefined> {
  if (!paragraph) return undefined;
  const definitions = format === "cmark" && paragraph.includes("[") ? body.match(LINK_DEFINITION) : [];
  const summary = await summaryFrom([withoutNotes(paragraph), ...(definitions ?? [])].join("\n\n"), format, page);
  return summary.text ? summary : undefined;
}

function withoutNotes(text: string): string {
  return text.replace(/\[\^[^\s[\]]+\]/g, "");
}
