import { defineComponent, type ReplaceableComponent, url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import { arrange, type Point, WIDTH } from "./arrange.ts";
import type { Overview, OverviewArticle } from "./overview.ts";

const MAX_LABEL = 16;

function shorten(text: string): string {
  const characters = [...text];
  return characters.length > MAX_LABEL
    ? `${characters
        .slice(0, MAX_LABEL - 1)
        .join("")
        .trimEnd()}…`
    : text;
}

function curves(from: Point, ends: readonly (Point | undefined)[]): string {
  return ends
    .filter((end) => end !== undefined)
    .map(({ x, y }) => {
      const middle = (from.x + x) / 2;
      return `M${from.x} ${from.y}C${middle} ${from.y} ${middle} ${y} ${x} ${y}`;
    })
    .join("");
}

// Colours and sizes are attributes, so that the picture holds on a page that has its own stylesheet too.
function Picture(overview: Overview): VNode {
  const places = arrange(overview);
  const edges = (d: string, kind: string): VNode | false =>
    d !== "" && <path class={kind} d={d} fill="none" stroke="currentColor" opacity="0.25" pointer-events="none" />;
  return (
    <svg class="site-graph" viewBox={`0 0 ${WIDTH} ${places.height}`} fill="currentColor" text-anchor="middle">
      <title>{word("siteGraph")}</title>
      {overview.articles.map((article, index) => {
        const at = places.articles[index] as Point;
        return (
          // The keyboard reaches these in the text below, without a stop at each dot on its way down the page.
          <a class="graph-article" href={url(article.url)} tabindex={-1}>
            <title>{article.title}</title>
            {edges(
              curves(
                at,
                article.hubs.map((place) => places.hubs[place]),
              ),
              "graph-edges",
            )}
            {edges(
              curves(
                at,
                article.links.map((place) => places.articles[place]),
              ),
              "graph-links",
            )}
            <circle cx={at.x} cy={at.y} r="7" stroke="transparent" stroke-width="18" />
          </a>
        );
      })}
      {overview.hubs.map((hub, index) => {
        const { x, y } = places.hubs[index] as Point;
        return (
          <a class={`graph-${hub.kind}`} href={url(hub.url)}>
            <title>{hub.name}</title>
            <rect x={x - 11} y={y - 11} width="22" height="22" rx={hub.kind === "topic" ? 11 : 4} />
            <text x={x} y={y + 36} font-size="16">
              {shorten(hub.name)}
            </text>
          </a>
        );
      })}
    </svg>
  );
}

function AsText({ hubs, articles }: Overview): VNode {
  const links = (wanted: (article: OverviewArticle) => boolean): VNode[] =>
    articles.filter(wanted).map((article) => (
      <li>
        <a href={url(article.url)}>{article.title}</a>
      </li>
    ));
  return (
    <details>
      <summary>{word("asText")}</summary>
      <ul>
        {hubs.map((hub, place) => {
          const members = links((article) => article.hubs.includes(place));
          return (
            <li>
              <a href={url(hub.url)}>{hub.name}</a>
              {members.length > 0 && <ul>{members}</ul>}
            </li>
          );
        })}
        {links((article) => article.hubs.length === 0)}
      </ul>
    </details>
  );
}

/** The home page's picture of topics, articles and linked sites, with the same in words. */
export const SiteGraph: ReplaceableComponent<Overview> = defineComponent("blog/site-graph", (overview: Overview) => {
  const { articles, total } = overview;
  return (
    <>
      <Picture {...overview} />
      <p>
        {word("graphKey")} {articles.length < total && word("graphPart", undefined, { n: articles.length, total })}
      </p>
      <AsText {...overview} />
    </>
  );
});
