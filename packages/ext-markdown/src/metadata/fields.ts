import {
  type ArticleDate,
  type ArticleFields,
  type ArticleSummary,
  escapeHtml,
  type LoadContext,
  rawHtml,
  readDate,
  SiteError,
} from "@kitchensink/core";
import type { Page } from "../urls/file-name.ts";
import { type Keys, tidyList } from "./keys.ts";
import { valueAt } from "./read-data.ts";

/** The fields that need nothing but the front matter and the file's folders. */
export function describe({ keys, folders, isPost, language }: Page): ArticleFields {
  const hidden = [keys.flag("draft") === true, isUnpublished(keys), folders.includes("_drafts")];
  const lang = keys.peek("lang");
  return {
    author: tidyList([...keys.list("author"), ...keys.list("authors")]).join(", ") || undefined,
    topics: topicsOf(keys, isPost),
    status: hidden.includes(true) ? "Draft" : undefined,
    aliases: tidyList([...keys.list("aliases"), ...keys.list("redirect_from")]).filter((alias) => isPath(alias, keys)),
    order: orderOf(keys, "order") ?? orderOf(keys, "weight"),
    lang: typeof lang === "string" && /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(lang) ? lang : language,
  };
}

/** WordPress exports and some themes put a date in `published`. Eleventy hides a page with `permalink: false`. */
function isUnpublished(keys: Keys): boolean {
  const holdsDate = /^\d{4}-/.test(String(keys.peek("published")));
  return (!holdsDate && keys.flag("published") === false) || keys.peek("permalink") === false;
}

function topicsOf(keys: Keys, isJekyllPost: boolean): string[] {
  // Jekyll reads `tags: one two` as two tags, but `category: one two` as one category.
  const separator = (name: string): RegExp =>
    isJekyllPost && name.endsWith("s") && !String(keys.peek(name)).includes(",") ? /\s+/ : /,/;
  const names = ["tags", "topics", "category", "categories"];
  // Zola has them in a table of their own.
  const nested = names.flatMap((name) => valueAt(keys.peek("taxonomies"), name) ?? []);
  return tidyList([...names.flatMap((name) => keys.list(name, separator(name))), ...nested.map(String)]);
}

/** Blogs that once ran on WordPress keep aliases such as `/?p=12`, which no file can answer. */
function isPath(alias: string, keys: Keys): boolean {
  if (!/^[a-z]+:\/\/|[?#]/i.test(alias)) return true;
  const name = keys.peek("aliases") ? "aliases" : "redirect_from";
  keys.warn(name, `the alias "${alias}" is not a path, so it gets no page`, "redirect it in your host's settings");
  return false;
}

function orderOf(keys: Keys, name: string): number | undefined {
  const text = keys.text(name);
  if (text === undefined) return undefined;
  if (Number.isFinite(Number(text))) return Number(text);
  keys.warn(name, `"${name}" is not a number, so it is left out`, `write it as ${name}: 1`);
  return undefined;
}

export function writtenDate(keys: Keys): ArticleDate | undefined {
  const name = keys.peek("date") === undefined && keys.peek("publishdate") ? "publishdate" : "date";
  const text = keys.text(name);
  try {
    return text === undefined ? undefined : readDate(text);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    keys.warn(name, error.message, error.details.hint);
    return undefined;
  }
}

/** The date in a file's name or in a URL: `2026-03-01-hello`, `/2026/03/01/hello/`. */
export function dateIn(text: string): ArticleDate | undefined {
  const written = /(?<!\d)\d{4}([-/])\d\d?\1\d\d?(?!\d)/.exec(text)?.[0];
  try {
    return written === undefined ? undefined : readDate(written);
  } catch {
    // Then it was some other number.
    return undefined;
  }
}

/** A description is text, as other generators take it. A summary is Markdown. */
export async function writtenSummary(keys: Keys, context: LoadContext): Promise<ArticleSummary | undefined> {
  const description = keys.text("description")?.replace(/\s+/g, " ");
  if (description) return { html: rawHtml(`<p>${escapeHtml(description)}</p>\n`), text: description };
  const summary = keys.text("summary");
  return summary === undefined ? undefined : summaryFrom(summary, "cmark", context);
}

export async function summaryFrom(source: string, format: string, context: LoadContext): Promise<ArticleSummary> {
  const { html, text } = await context.prose(source, { format, plain: true });
  return { html, text: text.replace(/\s+/g, " ").trim() };
}
