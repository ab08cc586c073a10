import type { Site } from "@kitchensink/core";
import { isTemplate } from "@kitchensink/layout-kit";
import { type Frame, frameOf } from "../frame/frame.ts";
import type { BlogOptions } from "../options.ts";
import { isPost } from "./article-layouts.ts";
import { type Collection, collectionsOf } from "./collections.ts";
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
  /** The other taxonomies. */
  readonly collections: readonly Collection[];
}

export function planBlog(options: BlogOptions, site: Site<BlogSections>): Blog {
  const { prefix } = site;
  const pages = site.articles.filter((article) => !isTemplate(article));
  const posts = pages.filter(isPost);
  return {
    prefix,
    options,
    site,
    frame: frameOf(site, options),
    pages,
    posts,
    topics: groupsOf("topics", site),
    hashtags: groupsOf("hashtags", site),
    collections: collectionsOf(site),
  };
}
