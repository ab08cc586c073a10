import * as v from "valibot";
import { SiteError } from "../diagnostics/site-error.ts";
import { defineSectionType, type SectionType } from "../plugins/section-type.ts";
import { dateField, listField, maybe, statusField, textField } from "../schemas/fields.ts";
import { firstOnly } from "./first-only.ts";

const base = { namespaces: ["base"], kept: false } as const;
const text = maybe(textField);

const buildInfo = defineSectionType({
  ...base,
  key: "build-info",
  schema: v.object({
    layout: text,
    publicationStatus: maybe(statusField),
    aliases: maybe(listField),
    publishAt: maybe(dateField),
    slug: text,
    order: maybe(v.number()),
    lang: text,
    translationKey: text,
    sitemap: maybe(v.boolean()),
  }),
  load({ layout, publicationStatus: status, publishAt, aliases, slug, order, lang, translationKey, sitemap }, context) {
    const fields = {
      aliases,
      slug,
      order,
      lang,
      translationKey,
      sitemap,
      status,
      layout: layout?.trim().toLowerCase(),
    };
    const first = firstOnly({ ...fields, publishAt: publishAt?.instant }, context);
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
  schema: v.object({
    title: textField,
    author: text,
    date: maybe(dateField),
    updated: maybe(dateField),
    datetxt: text,
    faviconUrl: text,
  }),
  load: ({ datetxt, ...fields }, context) => firstOnly({ ...fields, dateText: datetxt }, context),
  fields: (fields) => fields ?? {},
});

const topic = defineSectionType({
  ...base,
  key: "topic",
  schema: v.object({ topics: maybe(listField), keywords: maybe(listField), imageLink: text }),
  load: (fields, context) => firstOnly(fields, context),
  fields: (fields) => fields ?? {},
});

const social = defineSectionType({
  ...base,
  key: "social",
  schema: v.object({ twitter: text, github: text, linkedin: text, mastodon: text, cohost: text }),
  load: (accounts, context) => firstOnly(accounts, context),
  fields: (accounts) => ({ social: accounts }),
});

export const metadataSections: readonly SectionType[] = [buildInfo, preamble, topic, social];
