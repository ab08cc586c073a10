import { escapeHtml, type Html, type Renderer, rawHtml, type Target, url } from "@kitchensink/core";
import { type PageHead, word } from "@kitchensink/layout-kit";
import type { SitePage } from "../frame/frame.ts";
import { groupLink } from "../listing/topics.tsx";
import type { Blog } from "../plan/blog.ts";
import { inReadingOrder } from "../plan/collections.ts";
import { paginate } from "../plan/paging.ts";
import { PATHS } from "../plan/paths.ts";
import type { BlogArticle } from "../plan/sections.ts";
import { ImagesPage, type IndexProps, SnippetsPage, TermsPage, TopicsPage } from "./pages.tsx";

const ARTICLES_PER_PAGE = 50;
const ARTICLES_PER_TERM = 3;

function headOf({ prefix, site }: Blog, name: SitePage): PageHead {
  return { title: word(name), url: prefix + PATHS[name], slots: site.slots, type: "CollectionPage" };
}

function browseTarget({ url, title }: PageHead, productionRule: Target["productionRule"]): Target {
  return { destination: url, productionRule, summary: { title, kind: "listing" }, fallback: true };
}

function topicsTargets(blog: Blog): Target[] {
  const { frame } = blog;
  if (!frame.has.topics) return [];
  const page = headOf(blog, "topics");
  const [topics, hashtags] = [blog.topics.map(groupLink), blog.hashtags.map(groupLink)];
  return [browseTarget(page, TopicsPage({ frame, page, topics, hashtags }))];
}

/** For each other taxonomy, the page that lists its terms. */
function collectionTargets({ frame, site, collections }: Blog): Target[] {
  return collections.map(({ title, url, groups, isOrdered }) => {
    const page: PageHead = { title, url, slots: site.slots, type: "CollectionPage" };
    const terms = groups.map((group) => ({
      ...groupLink(group),
      articles: (isOrdered ? inReadingOrder(group.posts) : group.posts)
        .slice(0, ARTICLES_PER_TERM)
        .map(({ url, title }) => ({ url, title })),
    }));
    return browseTarget(page, TermsPage({ frame, page, terms }));
  });
}

function indexTargets<Item>(
  blog: Blog,
  name: "snippets" | "images",
  renderer: Renderer<IndexProps<Item>>,
  itemsOf: (post: BlogArticle) => readonly Item[],
): Target[] {
  const { frame } = blog;
  if (!frame.has[name]) return [];
  const first = headOf(blog, name);
  const articles = blog.posts
    .filter((post) => post.facts[name].length > 0)
    .map((post) => ({ url: post.url, title: post.title, items: itemsOf(post) }));
  return paginate(articles, ARTICLES_PER_PAGE, blog.prefix, first.url).map(({ url, items, pager }) => {
    const page = { ...first, url };
    return browseTarget(page, renderer({ frame, page, articles: items, pager }));
  });
}

/** Each has what the site knows of its image, such as its size and its smaller copies. */
function thumbnails(post: BlogArticle, { site }: Blog): Html[] {
  return post.facts.images.map(({ url: written, alt }) => {
    const source = site.resolve(written, post);
    const attributes = { src: url(source), ...site.imageAttributes(source), alt, loading: "lazy" };
    const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
    return rawHtml(`<img${pairs.join("")}>`);
  });
}

/** The indexes of all terms, snippets and images. */
export function browseTargets(blog: Blog): Target[] {
  return [
    ...topicsTargets(blog),
    ...collectionTargets(blog),
    ...indexTargets(blog, "snippets", SnippetsPage, (post) => post.facts.snippets),
    ...indexTargets(blog, "images", ImagesPage, (post) => thumbnails(post, blog)),
  ];
}
