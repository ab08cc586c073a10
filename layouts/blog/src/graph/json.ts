import { defineRenderer, isRootRelative, type Renderer, type RenderRule, url } from "@kitchensink/core";
import { JsonBytes } from "../data/json-bytes.ts";
import type { Blog } from "../plan/blog.ts";
import type { Group } from "../plan/groups.ts";
import { destinationIn, type Linking } from "../plan/links.ts";
import { leadsInto, pageOf } from "./link-ends.ts";
import { blogSettings, type LinkedSite } from "./settings.ts";

/** A topic or a hashtag, with the destinations of its articles. */
type GraphGroup = Pick<Group, "kind" | "name" | "url"> & { readonly posts: readonly string[] };

interface GraphProps {
  readonly groups: readonly GraphGroup[];
  readonly articles: readonly Linking[];
}

// Any edit of any article makes the whole graph again, so it is written as text, from keys that are JSON already.
const keyOf = (name: string): string => JSON.stringify(name);
const groupKey = ({ kind, name }: GraphGroup): string => keyOf(kind === "topic" ? `topic:${name}` : `#${name}`);
const siteKey = ({ baseURL }: LinkedSite): string => keyOf(`site:${baseURL}`);
const imageKey = (image: string): string => keyOf(`image:${image}`);
const imageUrl = (article: Linking, image: { readonly url: string }): string => url(destinationIn(article, image.url));

const ARTICLE_KEY_START = '"article:';

/** `articleKeys` has the key of each of `articles`. */
function writeEdges(json: JsonBytes, { groups, articles }: GraphProps, articleKeys: readonly string[]): void {
  const { linkedSites } = blogSettings.read();
  const keysByPage = new Map(articles.map((article, index) => [pageOf(article.url), articleKeys[index]]));
  const articleAt = (link: string): string | undefined => keysByPage.get(link) ?? keysByPage.get(pageOf(link));
  function endOf(link: string): string | undefined {
    const site = linkedSites.length > 0 && linkedSites.find((linked) => leadsInto(linked, link));
    if (site) return siteKey(site);
    return isRootRelative(link) ? articleAt(link) : undefined;
  }

  for (const group of groups) {
    const start = `[${groupKey(group)},`;
    group.posts.forEach((post) => void json.addItem(`${start}${articleAt(post)}]`));
  }
  articles.forEach((article, index) => {
    const start = `[${articleKeys[index]},`;
    for (const written of article.facts.linkUrls) {
      const end = endOf(destinationIn(article, written));
      if (end) json.addItem(`${start}${end}]`);
    }
    for (const image of article.facts.images) json.addItem(`${start}${imageKey(imageUrl(article, image))}]`);
  });
}

function writeNodes(json: JsonBytes, { groups, articles }: GraphProps, articleKeys: readonly string[]): void {
  const addNode = (key: string, tag: string, contents: string): void =>
    json.addItem(`[${key},{"tag":"${tag}","contents":${contents}}]`);
  const added = new Set<string>();
  function addOnce(key: string, tag: string, contents: unknown): void {
    if (!added.has(key)) addNode(key, tag, JSON.stringify(contents));
    added.add(key);
  }

  for (const group of groups) {
    const tag = group.kind === "topic" ? "TopicNode" : "HashTagNode";
    addOnce(groupKey(group), tag, [url(group.url), group.posts.length]);
  }
  articles.forEach((article, index) => {
    const key = articleKeys[index] as string;
    const ownUrl = `"${key.slice(ARTICLE_KEY_START.length)}`;
    addNode(key, "ArticleNode", `[${ownUrl},${article.facts.wordCount}]`);
    for (const image of article.facts.images) {
      const shown = imageUrl(article, image);
      addOnce(imageKey(shown), "ImageNode", shown);
    }
  });
  for (const site of blogSettings.read().linkedSites)
    addOnce(siteKey(site), "ExternalKitchenSinkSiteNode", site.baseURL);
}

/** `/json/topicsgraph.json`: the whole graph, for a site's own scripts. */
export const GraphJson: Renderer<GraphProps> = defineRenderer("graph", (graph: GraphProps) => {
  const articleKeys = graph.articles.map((article) => keyOf(`article:${url(article.url)}`));
  const json = new JsonBytes();
  json.add('{"edges":[');
  writeEdges(json, graph, articleKeys);
  json.add('],"nodes":[');
  writeNodes(json, graph, articleKeys);
  json.add("]}");
  return json.finish();
});

export function graphRule({ topics, hashtags }: Blog, articles: readonly Linking[]): RenderRule {
  return GraphJson({
    groups: [...topics, ...hashtags].map(({ kind, name, url, posts }) => ({
      kind,
      name,
      url,
      posts: posts.map((post) => post.url),
    })),
    articles,
  });
}
