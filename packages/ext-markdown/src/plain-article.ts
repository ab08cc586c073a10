import type { ArticleFields, SplitArticle, SplitContext } from "@kitchensink/core";
import { endOfPlainPart, laterSections } from "./body/later-sections.ts";
import { findOpening, takeTitle } from "./body/opening.ts";
import { summaryOf } from "./body/summary.ts";
import { convertTags } from "./body/template-tags.ts";
import { releasedUrl } from "./deprecated/released-url.ts";
import { dateIn, writtenDate } from "./metadata/dates.ts";
import { describe, termsOf, writtenSummary } from "./metadata/fields.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { readerNamed, readerNoted } from "./readers/find-reader.ts";
import { markdownSettings } from "./settings.ts";
import { articleUrl, toUrl } from "./urls/article-url.ts";
import { type FileName, type Page, readFileName } from "./urls/file-name.ts";

/**
 * Makes an article of a file that does not start with a section header: fields from its front matter, one section of
 * content, and then any sections that it has headers for.
 */
export async function splitPlainArticle(whole: string, context: SplitContext): Promise<SplitArticle | undefined> {
  const text = /\.html?$/i.test(context.source) ? whole : whole.slice(0, endOfPlainPart(whole));
  const { keys: own, bodyStart } = await readFrontMatter(text, context.warn);
  // A file of sections with stray text above its first header is a slip, which their own file type reports.
  if (text !== whole && bodyStart === 0 && /\.cmark$/i.test(context.source)) return undefined;
  const { permalink } = markdownSettings.read(context.settings);
  // The site's former generator says what the file means. `permalink` says whose URLs it gets, mostly the same one's.
  const former = await readerNoted(context.note, context.readFile);
  const urlGiver = former?.id === permalink ? former : await readerNamed(permalink, context.readFile);
  const reader = former?.reader;
  const path = context.source.slice(former?.config.folder.path.length ?? 0);
  const keys = reader?.withDefaults ? own.withData(await reader.withDefaults(own.all, path)) : own;
  const file = readFileName(context.path, urlGiver?.reader.languages);
  const writtenTitle = keys.text("title");
  const untitled: Page = {
    ...file,
    keys,
    title: writtenTitle ?? file.undatedName,
    slug: keys.text("slug"),
    date: (reader?.dateOf ? reader.dateOf(keys, file.name) : writtenDate(keys)) ?? dateIn(file.name),
  };

  const format = /\.html?$/i.test(context.source) ? "html" : "cmark";
  const written = text.slice(bodyStart);
  const translated = reader
    ? ((await reader.translate?.(written, { page: untitled, format, bodyStart, context })) ?? written)
    : convertTags(written, { context, format, wasTemplate: file.isPost || !!urlGiver });
  const opening = findOpening(translated, format);
  const { title, body } = await takeTitle(translated, opening, writtenTitle, context);

  const page = { ...untitled, title: title ?? file.undatedName };
  const url = articleUrl(page, permalink, urlGiver?.reader);
  const date = page.date ?? dateIn(url);
  const common: ArticleFields = {
    title: title ?? ((url !== "/" && file.undatedName) || context.settings.title || "Home"),
    date,
    // A section below the front matter may still give a date.
    feed: date || text !== whole ? undefined : false,
    url,
    summary: (await writtenSummary(keys, context)) ?? (await summaryOf(translated, opening, context)),
    layout: layoutOf(file) ?? (keys.peek("layout") === "page" ? "page" : undefined),
    bundle: file.index === "index" && file.name !== "",
    ...describe(page),
  };
  const fields = {
    ...common,
    ...reader?.fieldsOf?.(page, common),
    params: { ...keys.unread(), ...termsOf(keys, context.settings) },
  };
  if (urlGiver) {
    const others = (urlGiver.reader.otherPaths?.(page) ?? []).map((other) => toUrl(other));
    const formerUrls = [...others, releasedUrl(page, own, former ? path : context.path, urlGiver) ?? url];
    // A file and a folder cannot have one name, and a host leads from either to the other.
    const distinct = formerUrls.filter((other) => other.replace(/\/$/, "") !== url.replace(/\/$/, ""));
    fields.aliases = [...(fields.aliases ?? []), ...distinct.map((other) => context.prefix + other.slice(1))];
  }
  const line = text.slice(0, bodyStart).split("\n").length - 1;
  const content = { namespace: "base", key: "main-content", format, body, line, plain: true };
  const later = laterSections(whole, text.length, context);
  return { fields, sections: later.length > 0 && !body.trim() ? later : [content, ...later] };
}

function layoutOf({ index, name }: FileName): string | undefined {
  if (index && name === "") return "index";
  return index === "_index" ? "listing" : undefined;
}
