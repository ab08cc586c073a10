import type { Site } from "@kitchensink/core";
import { isTemplate } from "@kitchensink/layout-kit";
import { type Frame, frameOf } from "../frame/frame.ts";
import type { BlogOptions } from "../options.ts";
import { isPost } from "./article-layouts.ts";
import { type Group, groupsOf } from "./groups.ts";
import type { BlogArticle, BlogSections } from "./sections.ts";

/** One mount, sorted into what its targets need. Every list of articles is newest first. */
export interface Blog {
  readonly prefix: string;
  readonly options: BlogOptions;
  readonly site: Site<BlogSections>;
  readonly frame: Frame;
  /** The articles that have a page. */
  readonly pages: readonly BlogArticle[];
  /** The articles that listings show. */
  readonly posts: readonly BlogArticle[];
  readonly topics: readonly Group[];
  readonly hashtags: readonly Group[];
}

export function planBlog(options: BlogOptions, site: Site<BlogSections>): Blog {
  const { prefix, taxonomies } = site;
  const pages = site.articles.filter((article) => !isTemplate(article));
  const posts = pages.filter(isPost);
  return {
    prefix,
    options,
    site,
    frame: frameOf(site),
    pages,
    posts,
    topics: groupsOf("topic", taxonomies.topics, posts, prefix),
    hashtags: groupsOf("hashtag", taxonomies.hashtags, pages, prefix),
  };
}
