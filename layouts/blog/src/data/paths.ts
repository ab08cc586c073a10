import {
  defineRenderer,
  fromIndex,
  type IndexEntry,
  type IndexRule,
  type Renderer,
  type TargetKind,
  url,
} from "@kitchensink/core";
import type { GlossaryEntry } from "@kitchensink/ext-glossary";
import { articleImage } from "@kitchensink/layout-kit";
import type { Blog } from "../plan/blog.ts";
import type { BlogArticle } from "../plan/sections.ts";
import { JsonBytes } from "./json-bytes.ts";

/** The `targetType` of each kind of target. Any other is a `RootFileTarget`. */
const TARGET_TYPES: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    article: "ArticleTarget",
    page: "HtmlSourceTarget",
    html: "HtmlSourceTarget",
    redirect: "HtmlSourceTarget",
    listing: "TopicsIndexTarget",
    topic: "TopicsIndexTarget",
    term: "TopicsIndexTarget",
    hashtag: "HashTagsIndexTarget",
    glossary: "GlossaryTarget",
    data: "JSONTarget",
    dataset: "DatasetTarget",
    generated: "GeneratedTarget",
    diagram: "GraphVizImageTarget",
    image: "ImageTarget",
    video: "VideoTarget",
    audio: "AudioTarget",
    document: "DocumentTarget",
    css: "CssTarget",
    js: "JavaScriptSourceTarget",
    font: "WebfontTarget",
    raw: "RawTarget",
    root: "RawTarget",
    static: "RawTarget",
  } satisfies { [Kind in TargetKind]?: string }),
);

/** An article's page. Only its own mount knows more of it than its title. */
interface Described {
  readonly url: string;
  readonly title: string | undefined;
  readonly author?: string | undefined;
  readonly dateText?: string | undefined;
  readonly favicon?: string | undefined;
  readonly summary?: string | undefined;
  readonly image?: string | undefined;
  readonly topics?: readonly string[];
  readonly keywords?: readonly string[];
  readonly hashtags?: readonly string[];
  readonly glossary?: readonly GlossaryEntry[] | undefined;
}

interface PathsProps {
  readonly articles: readonly Described[];
  /** The destinations of each `targetType`. */
  readonly others: readonly (readonly [type: string, destinations: readonly string[]])[];
}

const NOTHING_KNOWN = {
  glossarySummary: null,
  hashtagSummary: { hashtags: [] },
  preambleSummary: null,
  textualSummary: null,
  textualTitle: null,
  topicSummary: null,
};

function summaryOf(article: Described): object {
  const { title, topics = [], keywords = [], hashtags = [], image } = article;
  const hasTopicSection = topics.length > 0 || keywords.length > 0 || image;
  return {
    glossarySummary: article.glossary ? { glossary: article.glossary } : null,
    hashtagSummary: { hashtags: hashtags.map((hashtag) => ({ hashtag })) },
    preambleSummary: {
      author: article.author ?? "",
      datetxt: article.dateText ?? null,
      faviconUrl: article.favicon ? url(article.favicon) : null,
      title,
    },
    targetType: "ArticleTarget",
    textualSummary: article.summary ?? null,
    textualTitle: title ?? null,
    topicSummary: hasTopicSection ? { imageLink: image ? url(image) : null, keywords, topics } : null,
  };
}

export const PathsJson: Renderer<PathsProps> = defineRenderer("paths", ({ articles, others }: PathsProps) => {
  const json = new JsonBytes();
  json.add('{"paths":[');
  for (const article of articles) json.addItem(JSON.stringify([url(article.url), summaryOf(article)]));
  for (const [targetType, destinations] of others) {
    const summary = JSON.stringify({ ...NOTHING_KNOWN, targetType });
    for (const destination of destinations) json.addItem(`[${JSON.stringify(url(destination))},${summary}]`);
  }
  json.add("]}");
  return json.finish();
});

function describe(article: BlogArticle, { site }: Blog): Described {
  const { url, title, author, dateText, topics, keywords, ext } = article;
  return {
    url,
    title,
    author,
    dateText,
    favicon: article.faviconUrl,
    summary: article.summary?.text,
    image: articleImage(article, site),
    topics,
    keywords,
    hashtags: article.facts.hashtags,
    glossary: ext.glossary.length > 0 ? ext.glossary.flatMap((section) => section.glossary) : undefined,
  };
}

function targetType({ destination, summary: { kind } }: IndexEntry): string {
  if (kind !== "feed" || !destination.endsWith(".atom")) return TARGET_TYPES.get(kind) ?? "RootFileTarget";
  return /\/hashtags\/[^/]+$/.test(destination) ? "HashTagsIndexTarget" : "TopicsIndexTarget";
}

/** `/json/paths.json`: every target under the blog's prefix. */
export function pathsRule(blog: Blog): IndexRule {
  return fromIndex((entries) => {
    const pages = new Map(blog.pages.map((page) => [page.url, page]));
    const articles: Described[] = [];
    const others = new Map<string, string[]>();
    for (const entry of entries) {
      const { destination, summary } = entry;
      if (!destination.startsWith(blog.prefix)) continue;
      if (summary.kind === "article") {
        const page = pages.get(destination);
        articles.push(page ? describe(page, blog) : { url: destination, title: summary.title });
        continue;
      }
      const type = targetType(entry);
      const known = others.get(type);
      if (known) known.push(destination);
      else others.set(type, [destination]);
    }
    return PathsJson({ articles, others: [...others] });
  });
}
