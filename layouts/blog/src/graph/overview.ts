import type { ArticleLink } from "../article/view.ts";
import type { Blog } from "../plan/blog.ts";
import { type Group, largest } from "../plan/groups.ts";
import { destinationOf } from "../plan/links.ts";
import type { BlogArticle } from "../plan/sections.ts";
import { leadsInto, pageOf } from "./link-ends.ts";
import { blogSettings } from "./settings.ts";

// As much as a phone can show with every label legible.
const MAX_HUBS = 14;
const MAX_SITES = 4;
const MAX_ARTICLES = 48;

/** A topic, or a linked site. */
export interface Hub {
  readonly kind: "topic" | "site";
  readonly name: string;
  readonly url: string;
}

export interface OverviewArticle extends ArticleLink {
  /** Places in `hubs`. */
  readonly hubs: readonly number[];
  /** The places in `articles` of those that it links to. */
  readonly links: readonly number[];
}

/** The part of the site's graph that the home page draws. Its size does not grow with the site's. */
export interface Overview {
  readonly hubs: readonly Hub[];
  readonly articles: readonly OverviewArticle[];
  /** The number of articles in the site. */
  readonly total: number;
}

/** The newest of each topic in turn, so that no topic stands alone, then the newest of the rest. */
function chooseArticles(topics: readonly Group[], posts: readonly BlogArticle[]): BlogArticle[] {
  const inTurn = Array.from({ length: MAX_ARTICLES }, (_, age) => topics.flatMap((topic) => topic.posts[age] ?? []));
  return [...new Set([...inTurn.flat(), ...posts.slice(0, MAX_ARTICLES)])].slice(0, MAX_ARTICLES);
}

export function overviewOf({ site, topics, posts }: Blog): Overview {
  const sites = blogSettings.read(site.settings).linkedSites.slice(0, MAX_SITES);
  const shownTopics = largest(topics, MAX_HUBS - sites.length);
  const termsShown = shownTopics.map(({ name }) => site.taxonomies.topics.term(name) ?? name);
  const chosen = chooseArticles(shownTopics, posts);
  const pages = chosen.map((post) => pageOf(post.url));
  const found = (places: readonly number[]): number[] => [...new Set(places)].filter((place) => place >= 0);

  const articles = chosen.map((post, own): OverviewArticle => {
    const links = post.facts.linkUrls.map((link) => destinationOf(link, post, site));
    const hubs = [
      ...post.topics.map((name) => termsShown.indexOf(site.taxonomies.topics.term(name) ?? name)),
      ...sites.map((linked, index) =>
        links.some((link) => leadsInto(linked, link)) ? shownTopics.length + index : -1,
      ),
    ];
    const linked = links.map((link) => pages.indexOf(pageOf(link))).filter((place) => place !== own);
    return { url: post.url, title: post.title, hubs: found(hubs), links: found(linked) };
  });
  const hubs = [
    ...shownTopics.map(({ name, url }): Hub => ({ kind: "topic", name, url })),
    ...sites.map(({ siteTitle, baseURL }): Hub => ({ kind: "site", name: siteTitle || baseURL, url: baseURL })),
  ];
  return { hubs, articles, total: posts.length };
}
