import * as v from "valibot";
import { defineSectionType, type SectionType } from "../plugins/section-type.ts";
import { dateField, listField, maybe, statusField, textField } from "../schemas/fields.ts";

const once = { namespaces: ["base"], repeats: false, kept: false } as const;
const text = maybe(textField);

const buildInfo = defineSectionType({
  ...once,
  key: "build-info",
  schema: v.object({
    layout: text,
    publicationStatus: maybe(statusField),
    aliases: maybe(listField),
    publishAt: maybe(dateField),
    slug: text,
    order: maybe(v.number()),
    lang: text,
  }),
  fields: ({ layout, publicationStatus, publishAt, aliases, slug, order, lang }) => ({
    aliases,
    slug,
    order,
    lang,
    layout: layout?.trim().toLowerCase(),
    status: publicationStatus,
    publishAt: publishAt?.instant,
  }),
});

const preamble = defineSectionType({
  ...once,
  key: "preamble",
  schema: v.object({ title: textField, author: text, date: maybe(dateField), datetxt: text, faviconUrl: text }),
  fields: ({ title, author, date, datetxt, faviconUrl }) => ({ title, author, date, dateText: datetxt, faviconUrl }),
});

const topic = defineSectionType({
  ...once,
  key: "topic",
  schema: v.object({ topics: maybe(listField), keywords: maybe(listField), imageLink: text }),
  fields: (data) => data,
});

const social = defineSectionType({
  ...once,
  key: "social",
  schema: v.object({ twitter: text, github: text, linkedin: text, mastodon: text, cohost: text }),
  fields: (data) => ({ social: data }),
});

export const metadataSections: readonly SectionType[] = [buildInfo, preamble, topic, social];
