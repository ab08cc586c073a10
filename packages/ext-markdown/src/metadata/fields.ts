import { type ArticleFields, type ArticleSummary, escapeHtml, type LoadContext, rawHtml } from "@kitchensink/core";
import type { Page } from "../urls/file-name.ts";
import { type Keys, tidyList } from "./keys.ts";
import { valueAt } from "./read-data.ts";
import { themeFields } from "./theme-keys.ts";
import { visibilityOf } from "./visibility.ts";

/** The fields that need nothing but the front matter and the file's folders. */
export function describe({ keys, folders, isPost, language }: Page): ArticleFields {
  const lang = keys.peek("lang");
  // This runs for each article, and in Node 20 a spread that is then added to is many times slower.
  return Object.assign(themeFields(keys), {
    author: tidyList([...keys.list("author"), ...keys.list("authors")]).join(", ") || undefined,
    topics: topicsOf(keys, isPost),
    ...visibilityOf(keys, folders),
    aliases: tidyList([...keys.list("aliases"), ...keys.list("redirect_from")]).filter((alias) => isPath(alias, keys)),
    order: orderOf(keys, "order") ?? orderOf(keys, "weight"),
    lang: typeof lang === "string" && /^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(lang) ? lang : language,
  });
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

/** The keys that feed the site's own taxonomies, as lists. They are `params` even where we read them too, as `authors`. */
export function termsOf(keys: Keys, { taxonomies = {} }: LoadContext["settings"]): Record<string, string[]> {
  const quiet = keys.unwatched();
  const lists = Object.keys(taxonomies).map((name): [string, string[]] => {
    const nested = [valueAt(keys.peek("taxonomies"), name) ?? []].flat().map(String);
    const own = quiet.list(name.toLowerCase());
    return [name, tidyList([...own, ...nested, ...(name === "authors" ? quiet.list("author") : [])])];
  });
  return Object.fromEntries(lists.filter(([, names]) => names.length > 0));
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

/** A description is text, as other generators take it. A summary or an excerpt is Markdown. */
export async function writtenSummary(keys: Keys, context: LoadContext): Promise<ArticleSummary | undefined> {
  const description = keys.text("description")?.replace(/\s+/g, " ");
  if (description) return { html: rawHtml(`<p>${escapeHtml(description)}</p>\n`), text: description };
  // The excerpt stays in `params` too, where layouts may look for it.
  const summary = keys.text("summary") ?? keys.peek("excerpt");
  return typeof summary !== "string" || !summary.trim() ? undefined : summaryFrom(summary, "cmark", context);
}

export async function summaryFrom(source: string, format: string, context: LoadContext): Promise<ArticleSummary> {
  const { html, text } = await context.prose(source, { format, plain: true });
  return { html, text: text.replace(/\s+/g, " ").trim() };
}
