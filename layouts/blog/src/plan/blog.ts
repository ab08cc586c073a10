import type { Article, Site } from "@kitchensink/core";
import type { Glossary } from "@kitchensink/ext-glossary";
import type { License } from "@kitchensink/ext-license";
import { type Frame, frameOf } from "../frame/frame.ts";
import type { BlogOptions } from "../options.ts";
import { isPost, isTemplate } from "./article-layouts.ts";
import { type Groups, groupArticles } from "./groups.ts";
import { withHashtagLinks } from "./hashtag-links.ts";

/** The sections whose data the blog reads. */
export interface BlogSections {
  readonly glossary: readonly Glossary[];
  readonly license: readonly License[];
}

export type BlogArticle = Article<BlogSections>;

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
  readonly topics: Groups;
  readonly hashtags: Groups;
}

export function planBlog(options: BlogOptions, site: Site<BlogSections>): Blog {
  const { prefix } = site;
  const written = site.articles.filter((article) => !isTemplate(article));
  const pages = withHashtagLinks(written, prefix);
  const posts = pages.filter(isPost);
  return {
    prefix,
    options,
    site,
    frame: frameOf(site),
    pages,
    posts,
    topics: groupArticles("topic", prefix, posts),
    hashtags: groupArticles("hashtag", prefix, pages),
  };
}
