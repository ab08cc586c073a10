import { escapeHtml, type HtmlTag, htmlToText, scanTags } from "@kitchensink/core";

const BODY = "data-pagefind-body";
const IGNORED_ELEMENTS = new Set(["nav", "form", "button", "svg", "noscript", "iframe", "annotation"]);
const VOID_ELEMENTS = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const HEADING = /^h[1-6]$/;

function attribute({ attributes }: HtmlTag, name: string): string | undefined {
  return attributes.find((candidate) => candidate.name === name)?.value;
}

/** The offset just after the end tag that closes `tag`. */
function endOf(html: string, tag: HtmlTag): number {
  if (VOID_ELEMENTS.has(tag.name) || html[tag.end - 2] === "/") return tag.end;
  const name = tag.name.replace(/[^\w-]/g, ".");
  const sameName = new RegExp(
    String.raw`<!--[^]*?(?:-->|$)|<script\b[^]*?(?:</script|$)|<(/?)${name}(?=[\s>])[^<>]*>`,
    "gi",
  );
  sameName.lastIndex = tag.end;
  let open = 1;
  for (let found = sameName.exec(html); found; found = sameName.exec(html)) {
    if (found[1] !== undefined) open += found[1] ? -1 : 1;
    if (open === 0) return sameName.lastIndex;
  }
  return html.length;
}

/** The marked parts of a page as headings and paragraphs of bare text. */
function* blocks(html: string): Generator<string> {
  let bodyEnd = 0;
  let copied = 0;
  let pending = "";
  const skipTo = (from: number, to: number): void => {
    pending += html.slice(copied, Math.min(from, bodyEnd));
    copied = to;
  };
  const paragraphs = (): string => {
    const text = htmlToText(pending);
    pending = "";
    return text && `<p>${escapeHtml(text).replaceAll("\n", "</p><p>")}</p>`;
  };

  for (const tag of scanTags(html)) {
    if (tag.start < copied) continue;
    if (tag.start >= bodyEnd) {
      if (attribute(tag, BODY) === undefined) continue;
      skipTo(tag.start, tag.start);
      yield paragraphs();
      bodyEnd = endOf(html, tag);
    }
    if (IGNORED_ELEMENTS.has(tag.name) || attribute(tag, "data-pagefind-ignore") !== undefined) {
      skipTo(tag.start, endOf(html, tag));
    } else if (HEADING.test(tag.name)) {
      skipTo(tag.start, endOf(html, tag));
      const id = attribute(tag, "id");
      const text = escapeHtml(htmlToText(html.slice(tag.end, copied)));
      yield `${paragraphs()}<${tag.name}${id ? ` id="${escapeHtml(id)}"` : ""}>${text}</${tag.name}>`;
    }
  }
  skipTo(bodyEnd, bodyEnd);
  yield paragraphs();
}

/**
 * A small page that holds only what can be searched for: a change of markup, of a link or of the navigation leaves it
 * as it was, and so leaves the index alone.
 */
export function searchableText(html: string, title: string | undefined): string | undefined {
  const body = html.includes(BODY) ? [...blocks(html)].join("") : "";
  if (!body) return undefined;
  const head = title ? `<meta data-pagefind-meta="title[content]" content="${escapeHtml(title)}">` : "";
  return `<html><head>${head}</head><body>${body}</body></html>`;
}
