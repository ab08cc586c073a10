import { shared, type Target } from "@kitchensink/core";
import { rightsOf } from "@kitchensink/ext-license";
import { Feed, type FeedEntry, type FeedProps, word } from "@kitchensink/layout-kit";
import { siteFeedUrl } from "./frame/frame.ts";
import type { Blog } from "./plan/blog.ts";
import type { BlogArticle } from "./plan/sections.ts";

/** An entry is in the feed of each of its topics, so naming them all would grow as their square. */
const MAX_CATEGORIES = 50;

type EntriesOf = (posts: readonly BlogArticle[]) => FeedEntry[];

/** Picks the newest public posts. One that is in several feeds gets one entry, which they share. */
function entryMaker({ options, site }: Blog, full: boolean): EntriesOf {
  const made = new Map<BlogArticle, FeedEntry>();
  function entryOf(post: BlogArticle): FeedEntry {
    const { title, url, date, updated, author, summary } = post;
    const topics = post.topics.slice(0, MAX_CATEGORIES);
    const flow = full ? post.flow : undefined;
    const rights = rightsOf(post, site.settings);
    const entry = shared({
      title,
      url,
      date: date?.instant,
      updated: updated?.instant,
      author,
      topics,
      summary,
      flow,
      rights,
    });
    made.set(post, entry);
    return entry;
  }
  return (posts) =>
    posts
      .filter((post) => post.status === "Public" && post.feed !== false)
      .slice(0, options.feedEntries)
      .map((post) => made.get(post) ?? entryOf(post));
}

function feedTarget(props: FeedProps): Target {
  return { destination: props.url, productionRule: Feed(props), summary: { kind: "feed" }, fallback: true };
}

export function feedTargets(blog: Blog): Target[] {
  const { prefix, options, site } = blog;
  const title = site.settings.title || word("allArticles");
  const description =
    blog.frame.chrome.description ?? blog.pages.find(({ layout }) => layout === "index")?.summary?.text ?? title;
  // The oldest date, since a newer one would change with each post, and readers would show old entries again.
  const fallbackDate = blog.posts.findLast(({ date, status }) => date && status === "Public")?.date?.instant;
  const inFull = entryMaker(blog, true);
  const entries = inFull(blog.posts);
  const siteFeeds = (["atom", "rss", "json"] as const).map((format) =>
    feedTarget({
      format,
      fallbackDate,
      title,
      description,
      url: siteFeedUrl(blog.frame, format),
      pageUrl: prefix,
      entries,
    }),
  );
  if (options.topicFeeds === "none") return siteFeeds;

  const entriesOf = options.topicFeeds === "full" ? inFull : entryMaker(blog, false);
  const groups = [...blog.topics, ...blog.hashtags, ...blog.collections.flatMap((each) => each.groups)];
  const groupFeeds = groups.map(({ kind, name, url, feedUrl, posts }) =>
    feedTarget({
      fallbackDate,
      format: "atom",
      title: `${title} - ${kind === "hashtag" ? "#" : ""}${name}`,
      url: feedUrl,
      pageUrl: url,
      entries: entriesOf(posts),
    }),
  );
  return [...siteFeeds, ...groupFeeds];
}
