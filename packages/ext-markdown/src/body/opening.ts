import { escapeHtml, headingId, type PageContext, rawHtml } from "@kitchensink/core";
import { BLOCK, NOT_RUNNING_TEXT, withoutNotes } from "./blocks.ts";
import { otherAnchors } from "./former-anchors.ts";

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
  // Where the page has no other title, a heading of any level gives it.
  const isTop = heading && (heading.level === 1 || written === undefined);
  const opensBody = isTop && /^(?:\s|<!--(?:(?!-->).)*-->)*$/s.test(body.slice(0, heading.start));
  if (!heading || (written !== undefined && !opensBody)) return { title: written, body };
  const words = (await page.prose(withoutNotes(heading.text), { inline: true, plain: true })).text.trim();
  const title = written ?? (words || undefined);
  // A link, an image or a note in the heading would be lost with it.
  const isOnlyWords = !/\]\(|\]\[|\[\^|<(?:a|img)\b/.test(heading.text);
  if (!opensBody || !isOnlyWords || (title !== words && title !== heading.text)) return { title, body };
  const id = page.uniqueId(heading.id ?? headingId(words));
  const ids = [id, ...(heading.id ? [] : otherAnchors([words], [id], page).flat())];
  page.addToSlot("article-header", rawHtml(ids.map((each) => `<span id="${escapeHtml(each)}"></span>`).join("")));
  const blank = body.slice(heading.start, heading.end).replace(/./g, " ");
  return { title, body: body.slice(0, heading.start) + blank + body.slice(heading.end) };
}
