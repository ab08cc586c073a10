import {
  Content,
  defineComponent,
  escapeHtml,
  type Html,
  type ReplaceableComponent,
  rawHtml,
  renderFlow,
  type Site,
  type Status,
  shared,
  url,
} from "@kitchensink/core";
import { articleImage, formatDate, word } from "@kitchensink/layout-kit";
import { type ComponentChildren, h } from "preact";
import { readingMinutes } from "../article/reading-time.ts";
import type { BlogArticle } from "../plan/sections.ts";

/** An article in a listing. It has minutes in place of words, so that most edits leave every listing as it is. */
export interface Card {
  readonly url: string;
  readonly title: string;
  readonly status: Status;
  /** Such as `2026-03-01`. */
  readonly day: string | undefined;
  readonly dateText: string | undefined;
  readonly summary: Html | undefined;
  readonly image: { readonly url: string; readonly srcset: string | undefined } | undefined;
  readonly minutes: number;
  readonly images: number;
  readonly snippets: number;
}

export function cardOf(article: BlogArticle, site: Site): Card {
  const { facts } = article;
  const cover = articleImage(article, site);
  return shared({
    url: article.url,
    title: article.title,
    status: article.status,
    day: article.date?.day,
    dateText: article.dateText,
    summary: article.summary?.html,
    image: cover ? { url: cover, srcset: site.imageAttributes(cover).srcset } : undefined,
    minutes: readingMinutes(facts),
    images: facts.images.length,
    snippets: facts.snippets.length,
  });
}

const STATUS_NAMES = { Public: "published", Upcoming: "upcoming", Archived: "archived", Draft: "draft" } as const;

function statsOf({ minutes, images, snippets }: Card): string {
  const parts: string[] = [];
  if (minutes > 0) parts.push(word("minutes", undefined, { n: minutes }));
  if (images > 0) parts.push(word("imageCount", undefined, { n: images }));
  if (snippets > 0) parts.push(word("snippetCount", undefined, { n: snippets }));
  return parts.join(" · ");
}

function pictureOf({ image }: Card): string {
  if (!image) return "";
  const copies = image.srcset ? ` srcset="${escapeHtml(image.srcset)}" sizes="8rem"` : "";
  return `<img src="${escapeHtml(url(image.url))}"${copies} alt="" loading="lazy">`;
}

function dateOf({ day, dateText }: Card): string {
  const text = escapeHtml(dateText ?? (day ? formatDate({ day }) : ""));
  return day ? `<time datetime="${day}">${text}</time>` : text;
}

// Text in place of JSX, which is several times slower: one changed card draws a home page of thousands again.
function markupOf(card: Card): string {
  const status = STATUS_NAMES[card.status];
  const badge = status === "published" ? "" : ` <small class="article-badge">${escapeHtml(word(status))}</small>`;
  const stats = escapeHtml(statsOf(card));
  // Joined, not added up: V8 would keep every piece of a sum for as long as the card lives.
  return [
    `<div class="articles-listing-item article-status-${status}"><span class="article-date">${dateOf(card)}</span>`,
    `<div><a href="${escapeHtml(url(card.url))}">${escapeHtml(card.title)}</a>${badge}`,
    `<div class="article-summary"><div class="article-stats">${stats && `<p>${stats}</p>`}</div>`,
    `<div class="article-image">${pictureOf(card)}</div>${renderFlow(card.summary)}</div></div></div>`,
  ].join("");
}

/** One article in a listing. */
export const ArticleCard: ReplaceableComponent<Card> = defineComponent("blog/card", (card: Card) =>
  Content({ of: rawHtml(markupOf(card)) }),
);

/** A card belongs to one plan of one mount, where it is on the home page and on the page of each of its terms. */
const drawnCards = new WeakMap<Card, string>();

function markupOnceOf(card: Card): string {
  let markup = drawnCards.get(card);
  if (markup === undefined) {
    markup = markupOf(card);
    drawnCards.set(card, markup);
  }
  return markup;
}

export function drawCards(cards: readonly Card[]): ComponentChildren {
  if (ArticleCard.isReplaced()) return cards.map((card) => h(ArticleCard, card));
  return Content({ of: rawHtml(cards.reduce((markup, card) => markup + markupOnceOf(card), "")) });
}
