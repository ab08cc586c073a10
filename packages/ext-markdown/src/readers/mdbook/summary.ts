import { posix } from "node:path";
import { decodePath } from "@kitchensink/core";
import { columnsOf } from "../manuals/fences.ts";
import type { SidebarItem } from "../manuals/settings.ts";

/** A chapter, or a part, which has no file. Nor has a draft chapter. */
export interface Chapter {
  readonly title: string;
  /** From the folder of `SUMMARY.md`. */
  readonly file: string | undefined;
  readonly children: Chapter[];
}

export interface Summary {
  readonly outline: readonly Chapter[];
  /** The title of each chapter by its file, in reading order. */
  readonly titles: ReadonlyMap<string, string>;
}

const ENTRY = /^([ \t]*)((?:[-*+]|\d+[.)])[ \t]+)?\[(.*)\]\(\s*(?:<([^>]*)>|((?:[^\s()]|\([^\s()]*\))*))[^()]*\)/;
const MAX_ENTRY_LENGTH = 2000;
const HEADING = /^#[ \t]+(.*[^\s#])/;

function plainText(markdown: string): string {
  const piece = /`+([^`]+)`+|\\([^\w\s])|\*+|\b_+|_+\b/g;
  return markdown.replace(piece, (_, code?: string, escaped?: string) => code ?? escaped ?? "").trim();
}

function parse(text: string): Summary {
  const outline: Chapter[] = [];
  const titles = new Map<string, string>();
  let open: { readonly indent: number; readonly chapter: Chapter }[] = [];
  const lines = text.replace(/<!--[\s\S]*?(?:-->|$)/g, "").split("\n");
  for (const [number, line] of lines.filter((each) => each.trim()).entries()) {
    // A heading at the very top names the summary itself.
    const part = number > 0 ? HEADING.exec(line)?.[1] : undefined;
    const [, margin = "", marker, title = part, bracketed, bare] = ENTRY.exec(line.slice(0, MAX_ENTRY_LENGTH)) ?? [];
    if (title === undefined) continue;
    const target = bracketed ?? bare;
    const file = target ? posix.normalize(decodePath(target)) : undefined;
    const chapter: Chapter = { title: plainText(title), file, children: [] };
    // A part is around all of its list, and a chapter that is in no list is in no part.
    const indent = marker ? columnsOf(margin) : -1;
    open = open.filter((outer) => outer.indent < indent);
    (open.at(-1)?.chapter.children ?? outline).push(chapter);
    if (marker || part) open.push({ indent, chapter });
    if (file && !titles.has(file)) titles.set(file, chapter.title);
  }
  return { outline, titles };
}

let last: { readonly text: string; readonly summary: Summary } | undefined;

/** Reads `SUMMARY.md`. Each chapter asks again, so the last answer is kept. */
export function readSummary(text: string): Summary {
  if (last?.text !== text) last = { text, summary: parse(text) };
  return last.summary;
}

export function sidebarOf(chapters: readonly Chapter[]): SidebarItem[] {
  return chapters.flatMap(({ title, file, children }) => {
    const pages = sidebarOf(children);
    if (!file && pages.length === 0) return [];
    return { title, ...(file && { page: file }), ...(pages.length > 0 && { pages }) };
  });
}
