import type { Target } from "@kitchensink/core";
import { articleImage, isNotFoundPage, type PageHead, pageHead } from "@kitchensink/layout-kit";
import { isListing } from "../plan/article-layouts.ts";
import type { Blog } from "../plan/blog.ts";
import type { BlogArticle } from "../plan/sections.ts";
import { coverOf } from "./cover.tsx";
import { ArticlePage } from "./page.tsx";
import { readingMinutes } from "./reading-time.ts";
import { relatedPosts } from "./related.ts";
import { termPlaces } from "./term-places.ts";
import type { ArticleLink, ArticleView, TopicPlace } from "./view.ts";

const linkTo = ({ url, title }: BlogArticle): ArticleLink => ({ url, title });

function topicPlaces({ topics }: Blog): Map<BlogArticle, TopicPlace[]> {
  const places = new Map<BlogArticle, TopicPlace[]>();
  for (const { name, url, posts } of topics) {
    const links = posts.map(linkTo);
    posts.forEach((post, index) => {
      const place = { name, url, number: posts.length - index, previous: links[index + 1], next: links[index - 1] };
      const known = places.get(post);
      if (known) known.push(place);
      else places.set(post, [place]);
    });
  }
  return places;
}

const SCHEMA_TYPES = new Map<string, PageHead["type"]>([
  ["documentation", "TechArticle"],
  ["page", "WebPage"],
]);

/** What an article's page shows of other articles. */
type Neighbours = Pick<ArticleView, "topics" | "terms" | "related">;

function viewOf(
  article: BlogArticle,
  { frame, site, options }: Blog,
  { topics, terms, related }: Neighbours,
): ArticleView {
  const { layout, status, facts } = article;
  const isUpcoming = status === "Upcoming";
  const isDocumentation = layout === "documentation";
  return {
    frame,
    page: pageHead(article, SCHEMA_TYPES.get(layout) ?? "BlogPosting", articleImage(article, site)),
    path: article.path,
    layout,
    status,
    day: article.date?.day,
    dateText: article.dateText,
    updatedDay: article.updated?.day,
    minutes: readingMinutes(facts),
    topics,
    terms,
    related,
    cover: coverOf(article, site, options.coverImages),
    social: article.social,
    flow: article.flow,
    headings: isUpcoming || isDocumentation ? facts.headings : undefined,
    outline: isUpcoming ? facts.outline : undefined,
  };
}

export function articleSummary(article: BlogArticle): Target["summary"] {
  const { title, date, status } = article;
  return {
    title,
    kind: "article",
    date: date?.instant,
    unlisted: status === "Draft" || isNotFoundPage(article) || undefined,
  };
}

/** The page of each article. One that lists others gets its page from `listingTargets`. */
export function articleTargets(blog: Blog): Target[] {
  const { topics, hashtags, collections, options } = blog;
  const [inTopics, inTerms] = [topicPlaces(blog), termPlaces(collections)];
  const groups = [...topics, ...hashtags, ...collections.flatMap((each) => (each.isOrdered ? [] : each.groups))];
  const related = options.related ? relatedPosts(groups, options.related) : undefined;
  const neighboursOf = (post: BlogArticle): Neighbours => ({
    topics: inTopics.get(post) ?? [],
    terms: inTerms.get(post),
    related: related?.get(post)?.map(linkTo),
  });
  return blog.pages
    .filter((page) => !isListing(page))
    .map((post) => ({
      destination: post.url,
      productionRule: ArticlePage(viewOf(post, blog, neighboursOf(post))),
      summary: articleSummary(post),
      source: post.source,
    }));
}
