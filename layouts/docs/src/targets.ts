import { type Article, encodePath, nameToSegment, type Site, type Target, type TermPages } from "@kitchensink/core";
import {
  articleImage,
  isNotFoundPage,
  isTemplate,
  notFoundTarget,
  pageHead,
  Redirect,
  word,
} from "@kitchensink/layout-kit";
import { planManual } from "./manual.ts";
import { type Entry, firstPage, frontMatter, type Link, pageEntry } from "./navigation/outline.ts";
import { ROWS_PER_GROUP } from "./navigation/sidebar.ts";
import type { DocsOptions } from "./options.ts";
import { fixedAssets } from "./page/assets.ts";
import { type Card, DocsPage, type Frame, NotFoundPage } from "./page/renderers.tsx";

const PREVIEWED_ENTRIES = 4;

interface Planner {
  readonly site: Site;
  readonly options: DocsOptions;
}

/** A group with no summary is described by its first entries. */
function previewOf({ children = [] }: Entry): string {
  const titles = children.slice(0, PREVIEWED_ENTRIES).map(({ title }) => title);
  return [...titles, ...(children.length > PREVIEWED_ENTRIES ? ["…"] : [])].join(" · ");
}

function cardsOf(entries: readonly Entry[]): Card[] {
  return entries.map((entry) => ({
    title: entry.title,
    url: entry.url ?? firstPage([entry]) ?? entry.children?.[0]?.url ?? "",
    description: entry.article?.summary?.text ?? previewOf(entry),
  }));
}

/** An article's `path` may have lost the folder or the suffix of its language, or its ending. Its file has not. */
function fileOf({ path, source }: Article, { mounts }: Site): string {
  const codes = mounts.flatMap(({ language }) => language?.code.toLowerCase() ?? []);
  const names = source.split("/");
  const depth = path.split("/").length;
  const isInFolder = codes.includes(names.at(-depth - 1)?.toLowerCase() ?? "");
  return names.slice(isInFolder ? -depth - 1 : -depth).join("/");
}

function editUrlOf(article: Article, { site, options: { editUrl: pattern } }: Planner): string | undefined {
  if (!pattern) return undefined;
  const path = fileOf(article, site);
  return pattern.includes("{path}")
    ? pattern.replaceAll("{path}", () => encodePath(path))
    : `${pattern.replace(/\/$/, "")}/${encodePath(path)}`;
}

function articleTarget(article: Article, children: readonly Entry[], frame: Frame, planner: Planner): Target {
  const { url, title, status, facts, source } = article;
  const [first] = facts.headings;
  const hasOwnTitle = facts.outline[0] === "heading" && first?.level === 1 && first.text === title;
  const headings = hasOwnTitle ? facts.headings.slice(1) : facts.headings;
  const listsChildren = article.layout === "listing" || facts.wordCount === 0 || children.length > ROWS_PER_GROUP;
  const productionRule = DocsPage({
    mount: frame.mount,
    navigation: frame.navigation,
    page: pageHead(article, "TechArticle", articleImage(article, planner.site)),
    flow: article.flow,
    status,
    hasOwnTitle,
    contentLang: article.untranslated?.lang,
    updatedDay: article.updated?.day,
    headings: frontMatter(article, "toc") === false ? [] : headings,
    editUrl: editUrlOf(article, planner),
    cards: listsChildren ? cardsOf(children) : undefined,
  });
  const summary = { kind: "article", title, date: article.date?.instant, unlisted: isNotFoundPage(article) };
  return { destination: url, productionRule, summary, source };
}

function listingTarget({ title, url }: Link, entries: readonly Entry[], frame: Frame, { site }: Planner): Target {
  const page = { title, url, slots: site.slots, type: "CollectionPage" } as const;
  const productionRule = DocsPage({ ...frame, page, cards: cardsOf(entries) });
  return { destination: url, productionRule, summary: { kind: "listing", title }, fallback: true };
}

/** It gives way to an article at that URL. */
function homeTarget(root: Entry, frame: Frame, planner: Planner): Target {
  const { prefix, settings } = planner.site;
  const title = frame.mount.title ?? (settings.title || word("contents"));
  const entries = [...(root.article ? [root] : []), ...(root.children ?? [])];
  return listingTarget({ title, url: prefix }, entries, frame, planner);
}

/** `/folder/` leads to a folder's `README.md`, as on the hosts of repositories. It gives way to any page at that URL. */
function readmeRedirects({ articles, prefix }: Site): Target[] {
  const byFolder = new Map(articles.map((article) => [/^(.+\/)readme\.[^./]+$/i.exec(article.path)?.[1], article]));
  return [...byFolder].flatMap(([folder, { title, url: to }]) => {
    const destination = folder && prefix + encodePath(folder);
    if (!destination || destination === to) return [];
    const summary = { kind: "redirect", title, unlisted: true };
    return { destination, productionRule: Redirect({ to, title }), summary, fallback: true };
  });
}

const hashtagUrl = (name: string, prefix: string): string => `${prefix}hashtags/${nameToSegment(name)}.html`;

/** A manual has pages for hashtags, and none for other terms. */
export const termPages: TermPages = {
  url: ({ taxonomy, name }, prefix) => (taxonomy === "hashtags" ? hashtagUrl(name, prefix) : undefined),
  includes: (article) => !isTemplate(article),
};

/** Each page lists its articles as `inOrder` has them, which is the order of the sidebar. */
function hashtagTargets(inOrder: readonly Article[], frame: Frame, planner: Planner): Target[] {
  const { prefix, taxonomies, articles } = planner.site;
  const places = new Map(inOrder.map((article, place) => [article, place]));
  const byPlace = (a: Article, b: Article): number => (places.get(a) ?? 0) - (places.get(b) ?? 0);
  return taxonomies.hashtags.among(articles.filter((article) => places.has(article))).terms.map((term) => {
    const page = { title: `#${term.name}`, url: hashtagUrl(term.name, prefix) };
    const target = listingTarget(page, term.articles.toSorted(byPlace).map(pageEntry), frame, planner);
    return { ...target, summary: { kind: "hashtag", title: page.title } };
  });
}

export function siteTargets(prefix: string, options: DocsOptions, site: Site): Target[] {
  const { root, places, hidden, frame } = planManual(site, options, (diagnostic) => site.report(diagnostic));
  const planner = { site, options };
  const inOrder = [...places.flatMap(({ entry }) => entry.article ?? []), ...hidden];
  const notFound = { title: word("notFound"), url: "/404.html", slots: site.slots, unlisted: true };
  return [
    ...places.flatMap(({ entry, navigation }) => {
      const placed = { mount: frame.mount, navigation };
      if (entry.article) return articleTarget(entry.article, entry.children ?? [], placed, planner);
      return entry === root ? [] : listingTarget(entry, entry.children ?? [], placed, planner);
    }),
    ...hidden.map((article) => articleTarget(article, [], frame, planner)),
    homeTarget(root, frame, planner),
    ...readmeRedirects(site),
    ...hashtagTargets(inOrder, frame, planner),
    notFoundTarget(NotFoundPage({ ...frame, page: notFound })),
    ...fixedAssets(prefix),
  ];
}
