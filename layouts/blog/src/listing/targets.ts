import { shared, type Target } from "@kitchensink/core";
import { articleImage, type PageHead, pageHead, word } from "@kitchensink/layout-kit";
import { articleSummary } from "../article/targets.ts";
import { overviewOf } from "../graph/overview.ts";
import { isListing } from "../plan/article-layouts.ts";
import type { Blog } from "../plan/blog.ts";
import { inReadingOrder } from "../plan/collections.ts";
import { folderOf, postsByFolder } from "../plan/folders.ts";
import { type Group, type GroupKind, largest } from "../plan/groups.ts";
import { paginate } from "../plan/paging.ts";
import { PATHS } from "../plan/paths.ts";
import type { BlogArticle } from "../plan/sections.ts";
import { type Card, cardOf } from "./card.ts";
import { type HomeParts, type Listing, ListingPage } from "./page.tsx";
import { groupLink } from "./topics.tsx";

// Pages show the largest topics and link to the rest: all of them on each page would grow as their square.
const TOPICS_ON_HOME = 12;
const TOPICS_BESIDE_A_TOPIC = 24;
const ARTICLES_PER_TOPIC = 5;

type CardsOf = (posts: readonly BlogArticle[]) => Card[];
type Unpaged = Omit<Listing, "frame" | "pager">;
type Identity = Omit<Target, "destination" | "productionRule">;

/** Only the first page has the introduction and the other parts of a home page. */
function pagesOf({ frame, options, prefix }: Blog, listing: Unpaged, identity: Identity): Target[] {
  return paginate(listing.cards, options.pageSize, prefix, listing.page.url).map(({ url, items, pager }) => {
    const props = { ...listing, frame, cards: items, pager };
    if (pager.number === 1) return { ...identity, destination: url, productionRule: ListingPage(props) };
    return {
      destination: url,
      productionRule: ListingPage({ ...props, page: { ...listing.page, url }, intro: undefined, home: undefined }),
      summary: { ...identity.summary, kind: "listing" },
      fallback: true,
    };
  });
}

function homeParts(blog: Blog, cardsOf: CardsOf): HomeParts {
  const { posts, site, topics } = blog;
  const latest = posts.find((post) => post.status === "Public");
  return {
    latest: latest && posts.length > 1 ? cardsOf([latest])[0] : undefined,
    graph: site.files.some(({ path }) => path === "topicgraph.js") ? undefined : overviewOf(blog),
    topics: largest(topics, TOPICS_ON_HOME).map((topic) => ({
      ...groupLink(topic),
      articles: topic.posts.slice(0, ARTICLES_PER_TOPIC).map(({ url, title }) => ({ url, title })),
    })),
  };
}

function articleListing(
  blog: Blog,
  article: BlogArticle,
  inFolder: readonly BlogArticle[],
  cardsOf: CardsOf,
): Target[] {
  const { path, status, flow, title, source } = article;
  const isHome = article.layout === "index" || folderOf(article) === "";
  const listing: Unpaged = {
    page: pageHead(article, isHome ? "WebSite" : "CollectionPage", articleImage(article, blog.site)),
    kind: isHome ? "index" : "folder",
    heading: title,
    intro: { path, status, flow },
    home: isHome ? homeParts(blog, cardsOf) : undefined,
    cards: cardsOf(isHome ? blog.posts : inFolder),
  };
  return pagesOf(blog, listing, { summary: articleSummary(article), source });
}

function defaultHome(blog: Blog, cardsOf: CardsOf): Target[] {
  const { prefix, site } = blog;
  const url = prefix + PATHS.home;
  if (blog.pages.some((page) => page.url === url || page.url === prefix)) return [];
  const title = site.mounts.find((mount) => mount.prefix === prefix)?.title || site.settings.title || word("home");
  const page: PageHead = { title, url, slots: site.slots, type: "WebSite" };
  // Its listing starts with the newest article, so that needs no place of its own.
  const home = { ...homeParts(blog, cardsOf), latest: undefined };
  const listing: Unpaged = { page, kind: "index", heading: title, home, cards: cardsOf(blog.posts) };
  return pagesOf(blog, listing, { summary: { title, kind: "listing" }, fallback: true });
}

function groupListings(blog: Blog, kind: GroupKind, groups: readonly Group[], cardsOf: CardsOf): Target[] {
  const { site, options } = blog;
  const template = site.articles.find(({ layout }) => layout === `${kind}s`);
  const look = { slots: site.slots, css: template?.css, favicon: template?.faviconUrl };
  const topics = kind === "topic" ? shared(largest(blog.topics, TOPICS_BESIDE_A_TOPIC).map(groupLink)) : undefined;
  return groups.flatMap(({ name, url, feedUrl, posts }) => {
    const title = kind === "hashtag" ? `#${name}` : name;
    const listing: Unpaged = {
      page: { ...look, title, url, type: "CollectionPage" },
      kind,
      heading: title,
      cards: cardsOf(posts),
      feedUrl: options.topicFeeds === "none" ? undefined : feedUrl,
      topics,
    };
    return pagesOf(blog, listing, { summary: { title, kind }, fallback: true });
  });
}

/** The home page, and the pages of folders and terms. */
export function listingTargets(blog: Blog): Target[] {
  const cards = new Map(blog.posts.map((post) => [post, cardOf(post, blog.site)]));
  const cardsOf: CardsOf = (posts) => posts.map((post) => cards.get(post) as Card);
  const listings = blog.pages.filter(isListing);
  const folders = postsByFolder(listings, blog.posts);
  return [
    ...listings.flatMap((article) => articleListing(blog, article, folders.get(folderOf(article)) ?? [], cardsOf)),
    ...defaultHome(blog, cardsOf),
    ...groupListings(blog, "topic", blog.topics, cardsOf),
    ...groupListings(blog, "hashtag", blog.hashtags, cardsOf),
    ...blog.collections.flatMap(({ groups, isOrdered }) => {
      const listed = isOrdered ? groups.map((group) => ({ ...group, posts: inReadingOrder(group.posts) })) : groups;
      return groupListings(blog, "term", listed, cardsOf);
    }),
  ];
}
