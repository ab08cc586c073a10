import { type Article, absoluteUrl, type Site, shared, url } from "@kitchensink/core";
import { type KeptDataset, keptDatasets } from "./datasets.ts";

/** Every field is always there, empty where the article has none, so that all articles have one Dhall type. */
interface ArticleData {
  readonly title: string;
  /** With the base path. */
  readonly url: string;
  readonly absoluteUrl: string;
  readonly path: string;
  /** Such as `2026-03-01`. */
  readonly date: string;
  readonly author: string;
  readonly summary: string;
  readonly status: string;
  readonly layout: string;
  readonly topics: readonly string[];
  readonly keywords: readonly string[];
  readonly wordCount: number;
}

interface TopicData {
  readonly name: string;
  /** Places in `articles`. */
  readonly members: readonly number[];
}

/** What templates are filled from. It is plain, so that it can be a renderer's props. */
export interface SiteData {
  readonly site: Readonly<Record<"title" | "author" | "lang" | "publishURL" | "url" | "absoluteUrl", string>>;
  readonly articles: readonly ArticleData[];
  readonly topics: readonly TopicData[];
  readonly datasets: readonly KeptDataset[];
}

/** These style other pages, and have none of their own to link to. */
const TEMPLATE_LAYOUTS = new Set(["topics", "hashtags", "glossary"]);

function describe(article: Article): ArticleData {
  const { title, path, status, layout, topics, keywords } = article;
  return {
    title,
    url: url(article.url),
    absoluteUrl: absoluteUrl(article.url),
    path,
    date: article.date?.day ?? "",
    author: article.author ?? "",
    summary: article.summary?.text ?? "",
    status,
    layout,
    topics,
    keywords,
    wordCount: article.facts.wordCount,
  };
}

function topicsOf(articles: readonly ArticleData[]): TopicData[] {
  const byKey = new Map<string, { name: string; members: number[] }>();
  for (const [index, article] of articles.entries()) {
    for (const name of article.topics) {
      const topic = byKey.get(name.toLowerCase()) ?? { name, members: [] };
      byKey.set(name.toLowerCase(), topic);
      if (topic.members.at(-1) !== index) topic.members.push(index);
    }
  }
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, topic]) => topic);
}

const gathered = new WeakMap<Site, SiteData>();

export function siteData(site: Site): SiteData {
  const known = gathered.get(site);
  if (known) return known;
  const { title, author = "", lang, publishURL = "" } = site.settings;
  const articles = site.articles.filter(({ layout }) => !TEMPLATE_LAYOUTS.has(layout)).map(describe);
  const data = shared({
    site: { title, author, lang, publishURL, url: url(site.prefix), absoluteUrl: absoluteUrl(site.prefix) },
    articles,
    topics: topicsOf(articles),
    datasets: keptDatasets(site),
  });
  gathered.set(site, data);
  return data;
}
