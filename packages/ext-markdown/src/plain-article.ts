import type { ArticleFields, SplitArticle, SplitContext } from "@kitchensink/core";
import { endOfPlainPart, laterSections } from "./body/later-sections.ts";
import { findOpening, summaryOf, takeTitle } from "./body/opening.ts";
import { convertTags } from "./body/template-tags.ts";
import { generatorNamed } from "./generators/find-generator.ts";
import { dateIn, describe, writtenDate, writtenSummary } from "./metadata/fields.ts";
import { readFrontMatter } from "./metadata/front-matter.ts";
import { markdownSettings } from "./settings.ts";
import { articleUrl } from "./urls/article-url.ts";
import { type FileName, readFileName } from "./urls/file-name.ts";

/**
 * Makes an article of a file that does not start with a section header: fields from its front matter, one section of
 * content, and then any sections that it has headers for.
 */
export async function splitPlainArticle(whole: string, context: SplitContext): Promise<SplitArticle | undefined> {
  const text = /\.html?$/i.test(context.source) ? whole : whole.slice(0, endOfPlainPart(whole));
  const { keys, bodyStart } = await readFrontMatter(text, context.warn);
  // A file of sections with stray text above its first header is a slip, which their own file type reports.
  if (text !== whole && bodyStart === 0 && /\.cmark$/i.test(context.source)) return undefined;
  const { permalink } = markdownSettings.read(context.settings);
  const generator = await generatorNamed(permalink, context.readFile);
  const file = readFileName(context.path, generator?.languages);
  const format = /\.html?$/i.test(context.source) ? "html" : "cmark";
  const isLiquid = generator?.templates === "liquid" || file.isPost;
  const converted = convertTags(text.slice(bodyStart), { context, format, wasTemplate: isLiquid || !!generator });

  const opening = findOpening(converted, format);
  const { title, body } = await takeTitle(converted, opening, keys.text("title"), context);
  const page = {
    ...file,
    keys,
    title: title ?? titleFromName(file, context),
    slug: keys.text("slug"),
    date: writtenDate(keys) ?? dateIn(file.name),
  };
  const url = articleUrl(page, permalink, generator);
  const fields: ArticleFields = {
    title: page.title,
    date: page.date ?? dateIn(url),
    url,
    summary: (await writtenSummary(keys, context)) ?? (await summaryOf(converted, opening, context)),
    layout: layoutOf(file),
    bundle: file.index === "index" && file.name !== "",
    ...describe(page),
    params: keys.unread(),
  };
  const line = text.slice(0, bodyStart).split("\n").length - 1;
  const content = { namespace: "base", key: "main-content", format, body, line, plain: true };
  const later = laterSections(whole, text.length, context);
  return { fields, sections: later.length > 0 && !body.trim() ? later : [content, ...later] };
}

function titleFromName({ undatedName }: FileName, { settings }: SplitContext): string {
  return undatedName || settings.title || "Home";
}

function layoutOf({ index, name }: FileName): string | undefined {
  if (index && name === "") return "index";
  return index === "_index" ? "listing" : undefined;
}
