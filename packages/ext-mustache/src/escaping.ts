import { escapeHtml, writeJson } from "@kitchensink/core";
import type { Tag } from "./template.ts";

/** What a template yields, which decides how `{{name}}` keeps a value from being read as markup. */
export type Language = "cmark" | "html" | "xml" | "json" | "css" | "csv" | "text";

export type Escape = (value: unknown) => string;

export function show(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? writeJson(value) : String(value);
}

const codeOf = (character: string): number => character.charCodeAt(0);

const MARKDOWN_SYNTAX = new RegExp(
  [
    /[&<>"'\\`*[\](){}|~$\n]/,
    /(?<![\p{L}\p{N}])[_#@]|_(?![\p{L}\p{N}])/u,
    /-(?=-)|(?<=-)-|\.(?=\.\.)|:(?=[\w+-]+:|:)/,
    // What would start a block, were the tag first on its line.
    /^[ \t=]|^[-+](?!\S)|(?<=^\d{1,9})\.(?!\S)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/** Character references hold in running text, in a link's destination and in raw HTML alike. */
const markdown: Escape = (value) => show(value).replace(MARKDOWN_SYNTAX, (found) => `&#${codeOf(found)};`);

/** Code shows references as written, so a value goes in as it is unless it could end the code. */
const codeSpan: Escape = (value) => (/[`\n]/.test(show(value)) ? markdown(value) : show(value));
const codeInCell: Escape = (value) => codeSpan(value).replaceAll("|", "\\|");
const codeBlock: Escape = (value) => (/```|~~~/.test(show(value)) ? markdown(value) : show(value));

const html: Escape = (value) => escapeHtml(show(value));
const xml: Escape = (value) => html(value).replace(/(?![\t\n\r\x7f-\x9f])[\p{Cc}\ufffe\uffff]/gu, " ");
const css: Escape = (value) => show(value).replace(/[<>"'\\{};\n]/g, (found) => `\\${codeOf(found).toString(16)} `);
const csv: Escape = (value) =>
  /[",;\t\n\r]/.test(show(value)) ? `"${show(value).replaceAll('"', '""')}"` : show(value);

/** Text is written for the inside of a string, and a list or a record as JSON. */
const json: Escape = (value) => {
  const written = typeof value === "string" ? JSON.stringify(value).slice(1, -1) : show(value);
  return written.replace(/[<'`\u2028\u2029]|\$(?=\{)/g, (found) => `\\u${codeOf(found).toString(16).padStart(4, "0")}`);
};

const BY_LANGUAGE: Readonly<Record<Language, Escape>> = { cmark: markdown, html, xml, json, css, csv, text: show };

const RAW_ELEMENT = /(?<=<(?<element>script|style)\b[^<>]{0,500}>)[\s\S]*?(?:<\/\k<element>|$(?![\s\S]))/;
const FENCED_BLOCK = /^(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?(?:^ {0,3}\k<fence>|$(?![\s\S]))/;
const CODE_SPAN = /(?<![`\\])(?<ticks>`+)[^`\n]+\k<ticks>(?!`)/;

/** The escape for what looks like code at `offset`. Among raw HTML, backticks may be no code at all. */
function escapeOfCode(text: string, offset: number, isFenced: boolean): Escape {
  const block = text.slice(Math.max(0, text.lastIndexOf("\n\n", offset)), offset).replace(/`[^`\n]*`/g, "");
  if (/<[a-z!?]/i.test(block)) return markdown;
  if (isFenced) return codeBlock;
  return block.includes("|") ? codeInCell : codeSpan;
}

/** The stretches of a template that are in another language: scripts, styles and code. */
function* islands(text: string, language: Language): Generator<{ start: number; end: number; escape: Escape }> {
  if (language !== "html" && language !== "cmark") return;
  const patterns = language === "html" ? [RAW_ELEMENT] : [RAW_ELEMENT, FENCED_BLOCK, CODE_SPAN];
  for (const found of text.matchAll(new RegExp(patterns.map(({ source }) => source).join("|"), "gim"))) {
    const { element, fence } = found.groups ?? {};
    const [start, end] = [found.index, found.index + found[0].length];
    if (element) yield { start, end, escape: element.toLowerCase() === "script" ? json : css };
    else if (found[0].includes("{{")) yield { start, end, escape: escapeOfCode(text, start, fence !== undefined) };
  }
}

/** The escape that fits each tag's place. `tags` are in the order of the text. */
export function chooseEscapes(tags: Iterable<Tag>, text: string, language: Language): Map<Tag, Escape> {
  const escapes = new Map<Tag, Escape>();
  const found = [...islands(text, language)];
  let next = 0;
  for (const tag of tags) {
    if (tag.kind !== "escaped") continue;
    while ((found[next]?.end ?? Infinity) <= tag.offset) next++;
    const island = found[next];
    escapes.set(tag, island && island.start <= tag.offset ? island.escape : BY_LANGUAGE[language]);
  }
  return escapes;
}
