import * as v from "valibot";
import { SiteError } from "../diagnostics/site-error.ts";
import { defineSectionType, type SectionType } from "../plugins/section-type.ts";
import { dateField, describedTextField, listField, maybe, statusField, textField } from "../schemas/fields.ts";
import { STATUSES } from "../site/article.ts";
import { firstOnly } from "./first-only.ts";

const base = { namespaces: ["base"], kept: false } as const;

const text = (description: string) => maybe(textField, description);
const account = (service: string) => text(`The author's account on ${service}`);

const buildInfo = defineSectionType({
  ...base,
  key: "build-info",
  description: "How and when the article is published",
  schema: v.object({
    layout: text("Which of the layout's kinds of page this is, such as article, index or gallery"),
    publicationStatus: v.pipe(
      maybe(statusField, "Who sees the article. A Draft is not published"),
      v.examples(STATUSES),
    ),
    aliases: maybe(listField, "Earlier URLs of the article, which then redirect to it"),
    publishAt: maybe(dateField, "The article is a draft until this time"),
    slug: text("The last part of the article's URL, in place of its file's name"),
    order: maybe(v.number(), "The article's place in a sidebar or a listing: the lowest comes first"),
    lang: text("The article's language, such as fr, where it is not the site's"),
    translationKey: text("Articles with the same key are translations of each other, whatever their paths"),
    sitemap: maybe(v.boolean(), "Whether the sitemap lists the article"),
  }),
  load({ layout, publicationStatus: status, publishAt, aliases, slug, order, lang, translationKey, sitemap }, context) {
    const [layoutName, instant] = [layout?.trim().toLowerCase(), publishAt?.instant];
    const fields = {
      aliases,
      slug,
      order,
      lang,
      translationKey,
      sitemap,
      status,
      layout: layoutName,
      publishAt: instant,
    };
    const first = firstOnly(fields, context);
    if (first || (status !== "Draft" && !publishAt)) return first;
    throw new SiteError('a second "base:build-info" section cannot hide its article', {
      hint: "move what it says into the first",
    });
  },
  fields: (fields) => fields ?? {},
});

const preamble = defineSectionType({
  ...base,
  key: "preamble",
  description: "The article's title, author and date",
  schema: v.object({
    title: describedTextField("The article's title"),
    author: text("Who wrote the article, where that is not the site's author"),
    date: maybe(dateField, "When the article was written, such as 2026-03-01"),
    updated: maybe(dateField, "When the article last changed"),
    datetxt: text("Text to show in place of the date"),
    faviconUrl: text("The icon of this page, in place of the site's"),
  }),
  load: ({ title, author, date, updated, datetxt, faviconUrl }, context) =>
    firstOnly({ title, author, date, updated, faviconUrl, dateText: datetxt }, context),
  fields: (fields) => fields ?? {},
});

const topic = defineSectionType({
  ...base,
  key: "topic",
  description: "What the article is about",
  schema: v.object({
    topics: maybe(listField, "What the article is about. Each topic has a page that lists its articles"),
    keywords: maybe(listField, "Words for search engines"),
    imageLink: text("The picture of link previews"),
  }),
  load: (fields, context) => firstOnly(fields, context),
  fields: (fields) => fields ?? {},
});

const social = defineSectionType({
  ...base,
  key: "social",
  description: "The author's accounts elsewhere",
  schema: v.object({
    twitter: account("Twitter"),
    github: account("GitHub"),
    linkedin: account("LinkedIn"),
    mastodon: account("Mastodon"),
    cohost: account("Cohost"),
  }),
  load: (accounts, context) => firstOnly(accounts, context),
  fields: (accounts) => ({ social: accounts }),
});

export const metadataSections: readonly SectionType[] = [buildInfo, preamble, topic, social];
