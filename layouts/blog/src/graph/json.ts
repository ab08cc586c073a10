import { defineRenderer, isRootRelative, type Renderer, type RenderRule, url } from "@kitchensink/core";
import type { Blog } from "../plan/blog.ts";
import type { Group } from "../plan/groups.ts";
import { destinationIn, type Linking } from "../plan/links.ts";
import { leadsInto, pageOf } from "./link-ends.ts";
import { blogSettings } from "./settings.ts";

/** A topic or a hashtag, with the destinations of its articles. */
type GraphGroup = Pick<Group, "kind" | "name" | "url"> & { readonly posts: readonly string[] };

interface GraphProps {
  readonly groups: readonly GraphGroup[];
  readonly articles: readonly Linking[];
}

const keyOf = (name: string): string => JSON.stringify(name);

/** Writes JSON as it goes, from keys that are JSON already: any edit of any article makes the whole graph again. */
class GraphWriter {
  readonly #nodes = new Map<string, string>();
  readonly #edges: string[] = [];

  addNode(key: string, tag: string, contents: unknown): void {
    this.#nodes.set(key, `[${key},{"tag":"${tag}","contents":${JSON.stringify(contents)}}]`);
  }

  addEdges(from: string, to: readonly string[]): void {
    if (to.length > 0) this.#edges.push(`[${from},${to.join(`],[${from},`)}]`);
  }

  finish(): string {
    return `{"edges":[${this.#edges.join(",")}],"nodes":[${[...this.#nodes.values()].join(",")}]}`;
  }
}

/** `/json/topicsgraph.json`: the whole graph, for a site's own scripts. */
export const GraphJson: Renderer<GraphProps> = defineRenderer("graph", ({ groups, articles }: GraphProps) => {
  const { linkedSites } = blogSettings.read();
  const graph = new GraphWriter();
  const keysByPage = new Map(articles.map((article) => [pageOf(article.url), keyOf(`article:${url(article.url)}`)]));
  const keyAt = (link: string): string | undefined => keysByPage.get(link) ?? keysByPage.get(pageOf(link));
  const articleKey = (destination: string): string => keyAt(destination) as string;

  for (const { kind, name, url: destination, posts } of groups) {
    const [key, tag] = kind === "topic" ? [keyOf(`topic:${name}`), "TopicNode"] : [keyOf(`#${name}`), "HashTagNode"];
    graph.addNode(key, tag, [url(destination), posts.length]);
    graph.addEdges(key, posts.map(articleKey));
  }
  for (const article of articles) {
    const { linkUrls, images, wordCount } = article.facts;
    const key = articleKey(article.url);
    const ends: string[] = [];
    graph.addNode(key, "ArticleNode", [url(article.url), wordCount]);
    for (const written of linkUrls) {
      const link = destinationIn(article, written);
      const site = linkedSites.find((linked) => leadsInto(linked, link));
      const end = site ? keyOf(`site:${site.baseURL}`) : isRootRelative(link) && keyAt(link);
      if (end) ends.push(end);
    }
    for (const written of images) {
      const image = url(destinationIn(article, written.url));
      const end = keyOf(`image:${image}`);
      graph.addNode(end, "ImageNode", image);
      ends.push(end);
    }
    graph.addEdges(key, ends);
  }
  for (const { baseURL } of linkedSites)
    graph.addNode(keyOf(`site:${baseURL}`), "ExternalKitchenSinkSiteNode", baseURL);
  return graph.finish();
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
