import type { ArticleFields, SplitArticle, SplitContext } from "@kitchensink/core";
import { FORMER_IDS } from "./body/former-anchors.ts";
import { endOfPlainPart, laterSections } from "./body/later-sections.ts";
import { findOpening, takeTitle } from "./body/opening.ts";
import { summaryOf } from "./body/summary.ts";
import { convertTags } from "./body/template-tags.ts";
import { releasedManualUrls } from "./deprecated/released-manual-url.ts";
import { dateIn, writtenDate } from "./metadata/dates.ts";
import { describe, termsOf, writtenSummary } from "./metadata/fields.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { readerNamed, readerNoted } from "./readers/find-reader.ts";
import { markdownSettings } from "./settings.ts";
import { articleUrl } from "./urls/article-url.ts";
import { type FileName, type Page, readFileName } from "./urls/file-name.ts";
import { movedAddresses } from "./urls/moved-addresses.ts";

const IS_HTML = /\.(?:html?|njk|liquid)$/i;

/**
 * Makes an article of a file that does not start with a section header: fields from its front matter, one section of
 * content, and then any sections that it has headers for.
 */
export async function splitPlainArticle(whole: string, context: SplitContext): Promise<SplitArticle | undefined> {
  const text = IS_HTML.test(context.source) ? whole : whole.slice(0, endOfPlainPart(whole));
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
    prefix: context.prefix,
    keys,
    title: writtenTitle ?? file.undatedName,
    slug: keys.text("slug"),
    date: (reader?.dateOf ? reader.dateOf(keys, file.name) : writtenDate(keys)) ?? dateIn(file.name),
    ...file,
  };

  const format = IS_HTML.test(context.source) ? "html" : "cmark";
  const written = text.slice(bodyStart);
  const urlSoFar = (): string => articleUrl(untitled, permalink, urlGiver?.reader);
  if (reader?.headingIds) context.memo(FORMER_IDS, () => reader.headingIds);
  const translated = reader
    ? ((await reader.translate?.(written, { page: untitled, url: urlSoFar, format, bodyStart, context })) ?? written)
    : convertTags(written, { context, format, bodyStart, wasTemplate: file.isPost || !!urlGiver });
  const opening = findOpening(translated, format);
  const { title, body } = await takeTitle(translated, opening, writtenTitle, context);

  const page = { ...untitled, title: title ?? file.undatedName };
  const byRules = articleUrl(page, permalink, urlGiver?.reader);
  const moved = urlGiver && movedAddresses(page, byRules, own, former ? path : context.path, urlGiver);
  const url = moved?.url ?? byRules;
  const date = page.date ?? dateIn(url);
  const fields: ArticleFields = {
    title: title ?? ((url !== "/" && file.undatedName) || context.settings.title || "Home"),
    date,
    // A section below the front matter may still give a date.
    feed: date || text !== whole ? undefined : false,
    url,
    summary: (await writtenSummary(keys, context)) ?? (await summaryOf(translated, opening, context)),
    layout: layoutOf(file) ?? (keys.peek("layout") === "page" ? "page" : undefined),
    bundle: file.index === "index" && file.name !== "",
  };
  const language = page.language ?? (urlGiver && readFileName(path, urlGiver.reader.languages).language);
  // This runs for each article, and Node 20 takes many times longer to spread an object and add to it than to assign.
  Object.assign(fields, describe(language === page.language ? page : { ...page, language }));
  const ofReader = reader?.fieldsOf?.(page, fields);
  const params = { ...keys.unread(), ...ofReader?.params, ...termsOf(keys, context.settings) };
  Object.assign(fields, ofReader, { params });
  if (moved || former) {
    const released = former ? releasedManualUrls(page, own, path, former.id, context.settings) : [];
    Object.assign(fields, { aliases: [...(fields.aliases ?? []), ...(moved?.aliases ?? []), ...released] });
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
