import { type Article, absoluteUrl, type Site, shared, url } from "@kitchensink/core";
import { isTemplate } from "@kitchensink/layout-kit";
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

function gather(site: Site): SiteData {
  const { title, author = "", lang, publishURL = "" } = site.settings;
  const articles = site.articles.filter((article) => !isTemplate(article));
  const places = new Map(articles.map((article, place) => [article, place]));
  const topics = site.taxonomies.topics.among(articles).terms.map((term) => ({
    name: term.name,
    members: term.articles.flatMap((article) => places.get(article) ?? []),
  }));
  return shared({
    site: { title, author, lang, publishURL, url: url(site.prefix), absoluteUrl: absoluteUrl(site.prefix) },
    articles: articles.map(describe),
    topics,
    datasets: keptDatasets(site),
  });
}

export function siteData(site: Site): SiteData {
  return site.derive(gather, () => gather(site));
}
