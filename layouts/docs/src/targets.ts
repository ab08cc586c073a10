import { type Article, copy, encodePath, nameToSegment, type Site, type Target } from "@kitchensink/core";
import { notFoundTarget, pageHead, themeTargets, word } from "@kitchensink/layout-kit";
import { planManual } from "./manual.ts";
import { type Entry, firstUrl, frontMatter, type Link, pageEntry } from "./navigation/outline.ts";
import { ROWS_PER_GROUP } from "./navigation/sidebar.ts";
import type { DocsOptions } from "./options.ts";
import { type Card, DocsPage, type Frame, NotFoundPage } from "./page/renderers.tsx";
import { SCRIPT_PATH } from "./page/shell.tsx";

const asset = (name: string): URL => new URL(`../assets/${name}`, import.meta.url);
const STYLES = ["columns.css", "sidebar.css", "page.css"].map(asset);

function cardsOf(entries: readonly Entry[]): Card[] {
  return entries.map((entry) => ({
    title: entry.title,
    url: firstUrl(entry) ?? "",
    description: entry.article?.summary?.text,
  }));
}

function editUrlOf({ path }: Article, pattern: string | undefined): string | undefined {
  if (!pattern) return undefined;
  return pattern.includes("{path}")
    ? pattern.replaceAll("{path}", () => encodePath(path))
    : `${pattern.replace(/\/$/, "")}/${encodePath(path)}`;
}

function articleTarget(article: Article, children: readonly Entry[], frame: Frame, { editUrl }: DocsOptions): Target {
  const { url, title, flow, status, facts, source } = article;
  const hasOwnTitle = facts.outline[0] === "heading" && facts.headings[0]?.level === 1;
  const headings = hasOwnTitle ? facts.headings.slice(1) : facts.headings;
  const listsChildren = facts.wordCount === 0 || children.length > ROWS_PER_GROUP;
  const productionRule = DocsPage({
    ...frame,
    page: pageHead(article, "TechArticle"),
    flow,
    status,
    hasOwnTitle,
    headings: frontMatter(article, "toc") === false ? [] : headings,
    editUrl: editUrlOf(article, editUrl),
    cards: listsChildren ? cardsOf(children) : undefined,
  });
  const summary = { kind: "article", title, date: article.date?.instant, unlisted: url === "/404.html" };
  return { destination: url, productionRule, summary, source };
}

function listingTarget(
  { title, url }: Link,
  entries: readonly Entry[],
  frame: Frame,
  site: Site,
  kind: string,
): Target {
  const page = { title, url, slots: site.slots, type: "CollectionPage" } as const;
  const productionRule = DocsPage({ ...frame, page, cards: cardsOf(entries) });
  return { destination: url, productionRule, summary: { kind, title }, fallback: true };
}

/** The dialect links each `#hashtag` to its page, in any layout. */
function hashtagTargets(articles: readonly Article[], frame: Frame, site: Site): Target[] {
  const tagged = new Map<string, { name: string; articles: Set<Article> }>();
  for (const article of articles) {
    for (const name of article.facts.hashtags) {
      const tag = tagged.get(name.toLowerCase()) ?? { name, articles: new Set() };
      tagged.set(name.toLowerCase(), tag);
      tag.articles.add(article);
    }
  }
  return [...tagged.values()].map((tag) => {
    const link = { title: `#${tag.name}`, url: `${site.prefix}hashtags/${nameToSegment(tag.name)}.html` };
    return listingTarget(link, [...tag.articles].map(pageEntry), frame, site, "hashtag");
  });
}

export function siteTargets(prefix: string, options: DocsOptions, site: Site): Target[] {
  const { places, hidden, frame } = planManual(site, options, (diagnostic) => site.report(diagnostic));
  const home = { title: frame.mount.title ?? (site.settings.title || word("contents")), url: prefix };
  const root = places[0]?.entry;
  const articles = [...places.flatMap(({ entry }) => entry.article ?? []), ...hidden];
  const pages = places.flatMap(({ entry, navigation }) => {
    const placed = { mount: frame.mount, navigation };
    if (entry.article) return articleTarget(entry.article, entry.children ?? [], placed, options);
    return entry === root ? [] : listingTarget(entry, entry.children ?? [], placed, site, "listing");
  });
  const topEntries = [...(root?.article ? [root] : []), ...(root?.children ?? [])];
  const notFound = { title: word("notFound"), url: "/404.html", slots: site.slots, unlisted: true };
  return [
    ...pages,
    ...hidden.map((article) => articleTarget(article, [], frame, options)),
    ...(root?.article?.url === prefix ? [] : [listingTarget(home, topEntries, frame, site, "listing")]),
    ...hashtagTargets(articles, frame, site),
    ...(site.isRoot ? [notFoundTarget(NotFoundPage({ ...frame, page: notFound }))] : []),
    ...themeTargets(prefix, STYLES),
    { destination: prefix + SCRIPT_PATH, productionRule: copy(asset("docs.js")), summary: { kind: "asset" } },
  ];
}
