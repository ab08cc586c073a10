import {
  API_VERSION,
  type Article,
  defineExtension,
  type Extension,
  rawHtml,
  SLOT_NAMES,
  type SlotName,
  type Slots,
} from "@kitchensink/core";
import type { BuiltSite } from "./built-site.ts";

type SeenArticle = Pick<Article, "source" | "url" | "title">;

/** An extension that puts a mark in every slot, and remembers the articles that it saw. */
export interface SlotProbe {
  readonly extension: Extension;
  readonly articles: ReadonlyMap<string, SeenArticle>;
}

function mark(slot: SlotName, owner: "site" | "article"): string {
  return `<template data-probe="${owner} ${slot}"></template>`;
}

function marks(owner: "site" | "article"): Slots {
  return Object.fromEntries(SLOT_NAMES.map((slot) => [slot, [rawHtml(mark(slot, owner))]]));
}

export function createSlotProbe(): SlotProbe {
  const articles = new Map<string, SeenArticle>();
  const extension = defineExtension({
    name: "slot-probe",
    apiVersion: API_VERSION,
    slots: () => marks("site"),
    articleSlots({ source, url, title }) {
      articles.set(source, { source, url, title });
      return marks("article");
    },
  });
  return { extension, articles };
}

function pageFaults(url: string, html: string, slot: SlotName): string[] {
  const [before = "", ...after] = html.split(mark(slot, "article"));
  if (after.length === 0) return [`slots: ${url} does not draw its article's "${slot}" slot`];
  if (after.length > 1) return [`slots: ${url} draws the "${slot}" slot ${after.length} times`];
  if (slot === "head" && /<\/head>|<body[\s>]/i.test(before)) return [`slots: ${url} draws "head" outside its head`];
  return [];
}

/** Each article's page must draw each slot once. In a layout with no articles, some page must draw each. */
export function slotFaults(site: BuiltSite, probe: SlotProbe): string[] {
  const articlePages = [...probe.articles.values()].map(({ url }) => url).filter((url) => site.has(url));
  const pages = site.urls.filter((url) => url.endsWith(".html")).map((url) => site.text(url));
  return SLOT_NAMES.flatMap((slot) =>
    pages.some((html) => html.includes(mark(slot, "site")))
      ? articlePages.flatMap((url) => pageFaults(url, site.text(url), slot))
      : [`slots: no page draws the "${slot}" slot`],
  );
}
