import {
  type Article,
  type ArticleFields,
  encodePath,
  nameToSegment,
  type Settings,
  type Slots,
} from "@kitchensink/core";
import type { ArticleRecord, SourceRecord } from "../load/records.ts";
import { whyHidden } from "../publication/hidden-articles.ts";

/** An article while it is planned: its references and its slots are filled in last. */
export type DraftArticle = { -readonly [Key in keyof Article]: Article[Key] };

export interface ArticleDefaults {
  readonly prefix: string;
  readonly settings: Settings;
  /** An empty list for every section key. */
  readonly ext: Readonly<Record<string, readonly unknown[]>>;
  /** In milliseconds. */
  readonly now: number;
}

const NONE: readonly string[] = [];
const NO_COUNTERPARTS: readonly never[] = [];
const NO_PARAMS = {};
const NO_SLOTS: Slots = {};
const ENDING = /\.[^./]*$/;

/** Inside its mount. */
function urlOf(path: string, { url, slug }: ArticleFields): string {
  const plain = url ?? `/${encodePath(path.replace(ENDING, ""))}.html`;
  if (!slug?.trim()) return plain;
  const segment = nameToSegment(slug.trim().replace(/\.html$/i, ""));
  return plain === "/" ? `/${segment}/` : plain.replace(/[^/]+?(?=(?:\/|\.html)$)/, () => segment);
}

export function toArticle(
  { path, source }: SourceRecord,
  record: ArticleRecord,
  defaults: ArticleDefaults,
): DraftArticle {
  const { fields, facts, flow, text, ext } = record;
  const url = urlOf(path, fields);
  // Spelt out, not spread: every article then has one shape, which keeps layouts fast.
  return {
    path,
    source,
    slug: url.endsWith("/") ? `${url.slice(1)}index` : url.slice(1).replace(ENDING, ""),
    prefix: defaults.prefix,
    url: defaults.prefix + url.slice(1),
    title: fields.title ?? path.slice(path.lastIndexOf("/") + 1).replace(ENDING, ""),
    date: fields.date,
    dateText: fields.dateText,
    updated: fields.updated,
    feed: fields.feed,
    sitemap: fields.sitemap,
    author: fields.author ?? defaults.settings.author,
    status: whyHidden(fields, defaults.now) ? "Draft" : (fields.status ?? "Public"),
    layout: fields.layout || "article",
    topics: fields.topics ?? NONE,
    keywords: fields.keywords ?? NONE,
    summary: fields.summary,
    imageLink: fields.imageLink,
    faviconUrl: fields.faviconUrl,
    social: fields.social,
    css: fields.css,
    aliases: fields.aliases ?? NONE,
    order: fields.order,
    lang: fields.lang,
    publishAt: fields.publishAt,
    params: fields.params ?? NO_PARAMS,
    translations: NO_COUNTERPARTS,
    versions: NO_COUNTERPARTS,
    canonical: undefined,
    previewImage: undefined,
    untranslated: undefined,
    facts,
    flow,
    slots: NO_SLOTS,
    text,
    ext: Object.keys(ext).length === 0 ? defaults.ext : { ...defaults.ext, ...ext },
  };
}
