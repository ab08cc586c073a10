import { escapeHtml, type FinishStep, isPage, settings } from "@kitchensink/core";
import { pageText } from "../page-text.ts";
import { isListedPage } from "../search-index.ts";
import { searchSettings } from "../settings.ts";

export const PAGEFIND_PREFIX = "/pagefind/";

const NAMES_FOLDER = /\bpagefind\//;
const SCRIPT = /\.[cm]?js$/i;
const CODE_IN_PAGE = /<script\b[\s\S]*?(?:<\/script|$)|<[a-z][^<>]*>/gi;
const LINK_TO_OTHER_HOST = /\bhref\s*=\s*["']?(?:https?:)?\/\/[^\s>]*/gi;

/** Whether a script, or the tags and scripts of a page, name Pagefind's folder. Prose that mentions it does not. */
function namesPagefind(text: string): boolean {
  if (!text.includes("pagefind/")) return false;
  if (!text.trimStart().startsWith("<")) return true;
  return (text.match(CODE_IN_PAGE) ?? []).some(
    (code) => !/^<meta\b|^<script[^>]*ld\+json/i.test(code) && NAMES_FOLDER.test(code.replace(LINK_TO_OTHER_HOST, "")),
  );
}

/** A small page that holds only what can be searched for, so that Pagefind runs only when that changes. */
export function searchableHtml(html: string, title: string | undefined): string | undefined {
  const blocks = pageText(html).flatMap(({ level, id, heading, text }) => [
    level > 0 ? `<h${level}${id ? ` id="${escapeHtml(id)}"` : ""}>${escapeHtml(heading)}</h${level}>` : "",
    text ? `<p>${escapeHtml(text).replaceAll("\n", "</p><p>")}</p>` : "",
  ]);
  if (blocks.length === 0) return undefined;
  const head = title ? `<meta data-pagefind-meta="title[content]" content="${escapeHtml(title)}">` : "";
  return `<html><head>${head}</head><body>${blocks.join("")}</body></html>`;
}

/** Pagefind's index, for a site that chooses it or whose own code loads it. */
export const pagefindIndex: FinishStep = {
  name: "search",
  prefix: PAGEFIND_PREFIX,
  onDemand: {
    reads: ({ destination }) =>
      (isPage(destination) || SCRIPT.test(destination)) && searchSettings.read().search !== false,
    asks: (text) => searchSettings.read().search === "pagefind" || namesPagefind(text),
  },
  reads: (entry) => isListedPage(entry) && searchSettings.read().search !== false,
  extract: (html, { summary }) => searchableHtml(html, summary.title),
  async run(pages) {
    if (pages.length === 0) return [];
    const { buildIndex } = await import("./run-pagefind.ts");
    return buildIndex(pages, settings().lang);
  },
};
