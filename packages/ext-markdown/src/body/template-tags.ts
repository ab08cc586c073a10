import { escapeHtml, type LoadContext } from "@kitchensink/core";
import { convertLiquidTag, convertShortcode } from "./known-tags.ts";

export interface TagOptions {
  readonly context: LoadContext;
  readonly format: string;
  /** Another generator ran over this text, so even in code a tag may be escaped. */
  readonly wasTemplate: boolean;
  /** Where the body starts in its file. Without it, an unknown tag gets no warning. */
  readonly bodyStart?: number;
}

const liquid = (name: string): string => String.raw`\{%-?\s*${name}\s*-?%\}`;
const shortcode = (name: string): string => String.raw`\{\{[<%]\s*${name}\s*[>%]\}\}`;
/** Stops at the next opener, so that many which never close still take linear time. */
const upTo = (opener: string): string => String.raw`(?:(?!${opener})[\s\S])*?`;

const PIECE = new RegExp(
  [
    `${liquid("raw")}(?<raw>${upTo(liquid("raw"))})${liquid("endraw")}`,
    `(?<comment>${liquid("comment")}${upTo(liquid("comment"))}${liquid("endcomment")})`,
    `(?:${liquid(String.raw`highlight\s+(?<liquidLanguage>[^\s%]+)[^%\n]*?`)}|${shortcode(String.raw`highlight\s+"?(?<language>[^\s">]+)[^>\n]*?`)})` +
      `(?<listing>${upTo(String.raw`\{[{%][<%-]?\s*highlight\s`)})(?:${liquid("endhighlight")}|${shortcode(String.raw`/\s*highlight`)})`,
    String.raw`(?<code>^[ \t>]*(?<fence>\x60{3,}|~{3,})[^\x60\n]*\n[\s\S]*?(?:^[ \t>]*\k<fence>|(?![\s\S]))|(?<!\x60)(?<ticks>\x60{1,3})(?!\x60).*?(?<!\x60)\k<ticks>(?!\x60))`,
    String.raw`\{\{[<%](?<shortcode>${upTo(String.raw`\{\{`)})[>%]\}\}`,
    String.raw`\{[{%]-?(?<tag>${upTo(String.raw`\{[{%]`)})-?[%}]\}`,
  ].join("|"),
  "gm",
);
const UNKNOWN_HINT = "rewrite it in Markdown or as a directive; to show it on purpose, put it in backticks";
const MAX_INDENT = 80;
const RAW_MARK = new RegExp(liquid("(?:end)?raw"), "g");
const RAW_MARK_LINE = new RegExp(String.raw`^[ \t]*${liquid("(?:end)?raw")}[ \t]*\n`, "gm");

/** Replaces the Liquid tags and shortcodes that have a plain meaning. The rest stay, and so do the line numbers. */
export function convertTags(body: string, options: TagOptions): string {
  if (!/\{[{%]/.test(body)) return body;
  const { context, format, wasTemplate } = options;
  let result = "";
  let copied = 0;
  for (const { 0: piece, groups = {}, index } of body.matchAll(PIECE)) {
    const { raw, comment, listing, code, shortcode, tag } = groups;
    let converted: string | undefined;
    if (raw !== undefined) converted = raw;
    else if (comment) converted = comment.replace(/.+/g, "");
    else if (listing !== undefined) {
      const before = body.slice(Math.max(0, index - MAX_INDENT), index).replace(/.*\n/s, "");
      converted = codeBlock(unescapeTags(listing), groups.language ?? groups.liquidLanguage ?? "", before, format);
      if (/[^\n]/.test(body.charAt(index + piece.length))) converted += "\n";
    } else if (code) converted = wasTemplate ? unescapeTags(code) : code;
    else if (shortcode) converted = convertShortcode(shortcode.trim(), context) ?? unescapeTags(piece);
    else if (tag) converted = convertLiquidTag(tag.trim(), context) ?? unescapeTags(piece);
    const unknown =
      converted === piece && (shortcode || tag) && /^\{(?:%-?|\{[<%])\s*(?!end)([a-z][\w-]*)/i.exec(piece);
    if (unknown && options.bodyStart !== undefined) {
      const details = { hint: UNKNOWN_HINT, offset: options.bodyStart + index, length: piece.length, grouped: true };
      context.warn(`the template tag "${unknown[1]}" is unknown, so it stays as text`, details);
    }
    result += body.slice(copied, index) + (converted ?? piece);
    copied = index + piece.length;
    // A block of HTML would take in the lines after it, up to a blank one.
    if (converted?.startsWith("<figure") && /^ *\n *\S/.test(body.slice(copied, copied + MAX_INDENT))) result += "\n";
  }
  return result + body.slice(copied);
}

/** Liquid shows a tag between `raw` marks; Hugo and Zola show one that has a comment just inside its braces. */
function unescapeTags(text: string): string {
  return text
    .replace(RAW_MARK_LINE, "")
    .replace(RAW_MARK, "")
    .replace(/(\{\{[<%]?|\{%)\/\*(.{0,2000}?)\*\/([>%]?\}\}|%\})/gs, "$1$2$3");
}

/** `before` is what precedes the opening tag on its line. */
export function codeBlock(listing: string, language: string, before: string, format: string): string {
  const code = listing.replace(/^[ \t]*\n/, "").trimEnd();
  if (format === "html") return `<pre><code class="language-${escapeHtml(language)}">${escapeHtml(code)}</code></pre>`;
  const longest = (code.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  const indent = before.trim() ? "" : before;
  const isIndented = code.split("\n").every((line) => line.startsWith(indent) || !line.trim());
  const lines = isIndented ? code : code.replace(/^/gm, indent);
  return `${before.trim() ? "\n" : ""}${fence}${language}\n${lines}\n${indent}${fence}`;
}
