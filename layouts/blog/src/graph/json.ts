import { defineRenderer, type Renderer, type RenderRule, settings, url } from "@kitchensink/core";
import type { Blog } from "../plan/blog.ts";
import type { Group } from "../plan/groups.ts";
import { destinationOf, type Linking, linkingOf } from "../plan/links.ts";
import { leadsInto, pageOf } from "./link-ends.ts";

// A row, with its articles as lines of one text: these props cover the whole site, and are hashed at every build.
type GroupRow = readonly [kind: Group["kind"], name: string, url: string, articles: string];

interface GraphProps {
  readonly groups: readonly GroupRow[];
  readonly articles: readonly Linking[];
}

const linesOf = (text: string): string[] => (text ? text.split("\n") : []);
const articleKey = (destination: string): string => `article:${url(destination)}`;

/** `/json/topicsgraph.json`: the whole graph, for a site's own scripts. */
export const GraphJson: Renderer<GraphProps> = defineRenderer("graph", ({ groups, articles }: GraphProps) => {
  const { linkedSites } = settings();
  const nodes = new Map<string, { readonly tag: string; readonly contents: unknown }>();
  const edges: [from: string, to: string][] = [];

  for (const [kind, name, destination, members] of groups) {
    const [key, tag] = kind === "topic" ? [`topic:${name}`, "TopicNode"] : [`#${name}`, "HashTagNode"];
    const posts = linesOf(members);
    nodes.set(key, { tag, contents: [url(destination), posts.length] });
    for (const post of posts) edges.push([key, articleKey(post)]);
  }
  const keyOfPage = new Map(articles.map((article) => [pageOf(article.url), articleKey(article.url)]));
  for (const article of articles) {
    const { facts } = article;
    const key = articleKey(article.url);
    nodes.set(key, { tag: "ArticleNode", contents: [url(article.url), facts.wordCount] });
    for (const written of facts.links) {
      const link = destinationOf(article, written.url);
      const site = linkedSites.find((linked) => leadsInto(linked, link));
      const end = site ? `site:${site.baseURL}` : keyOfPage.get(pageOf(link));
      if (end) edges.push([key, end]);
    }
    for (const written of facts.images) {
      const image = url(destinationOf(article, written.url));
      nodes.set(`image:${image}`, { tag: "ImageNode", contents: image });
      edges.push([key, `image:${image}`]);
    }
  }
  for (const { baseURL } of linkedSites) {
    nodes.set(`site:${baseURL}`, { tag: "ExternalKitchenSinkSiteNode", contents: baseURL });
  }
  return JSON.stringify({ edges, nodes: [...nodes] });
});

export function graphRule({ site, topics, hashtags }: Blog): RenderRule {
  return GraphJson({
    groups: [...topics.all, ...hashtags.all].map(({ kind, name, url, posts }) => [
      kind,
      name,
      url,
      posts.map((post) => post.url).join("\n"),
    ]),
    articles: site.articles.map(linkingOf),
  });
}
