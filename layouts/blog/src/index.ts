import { defineLayout, type Layout, pure } from "@kitchensink/core";
import glossaryExtension, { glossary } from "@kitchensink/ext-glossary";
import licenseExtension, { license } from "@kitchensink/ext-license";
import { Feed, RESERVED_IDS, themeRenderers, themeTargets } from "@kitchensink/layout-kit";
import { ArchivePage, archiveTargets } from "./archive/page.tsx";
import { ArticlePage } from "./article/page.tsx";
import { articleTargets } from "./article/targets.ts";
import { ImagesPage, SnippetsPage, TermsPage, TopicsPage } from "./browse/pages.tsx";
import { browseTargets } from "./browse/targets.ts";
import { Analysis } from "./data/analysis.ts";
import { PathsJson } from "./data/paths.ts";
import { dataTargets } from "./data/targets.ts";
import { feedTargets } from "./feeds.ts";
import { frameOf } from "./frame/frame.ts";
import { FramedPage, NotFoundPage, notFoundTargets } from "./frame/pages.tsx";
import { STYLES } from "./frame/styles.ts";
import { GraphJson } from "./graph/json.ts";
import { blogSettings } from "./graph/settings.ts";
import { ListingPage } from "./listing/page.tsx";
import { listingTargets } from "./listing/targets.ts";
import { type BlogOptions, optionsSchema } from "./options.ts";
import { ARTICLE_LAYOUTS } from "./plan/article-layouts.ts";
import { planBlog } from "./plan/blog.ts";
import { termPages } from "./plan/groups.ts";
import type { BlogSections } from "./plan/sections.ts";

export { ArticleFooter } from "./article/footer.tsx";
export { ArticleHeader } from "./article/header.tsx";
export type { ArticleView } from "./article/view.ts";
export { Footer, Header, Main, Shell, type ShellProps, Sidebar } from "./frame/shell.tsx";
export { SiteGraph } from "./graph/picture.tsx";
export { blogSettings, type LinkedSite } from "./graph/settings.ts";
export { ArticleCard, type Card } from "./listing/card.ts";
export type { BlogOptions, BlogSections };

const PAGES = [
  ArticlePage,
  ListingPage,
  TermsPage,
  TopicsPage,
  SnippetsPage,
  ImagesPage,
  ArchivePage,
  FramedPage,
  NotFoundPage,
];

const layout: Layout<BlogSections, BlogOptions> = defineLayout({
  name: "blog",
  metaSchema: optionsSchema,
  settings: blogSettings,
  extraSectionTypes: [glossary, license],
  extensions: [glossaryExtension, licenseExtension],
  articleLayouts: ARTICLE_LAYOUTS,
  reservedIds: [...RESERVED_IDS, "echartzone", "spa"],
  renderers: [...PAGES, Feed, Analysis, PathsJson, GraphJson, ...themeRenderers],
  termPages,
  page: FramedPage,
  frame: (_prefix, options, site) => frameOf(site, options),
  siteTargets(prefix, options, site) {
    const blog = planBlog(options, site);
    return [
      ...articleTargets(blog),
      ...listingTargets(blog),
      ...browseTargets(blog),
      ...archiveTargets(blog),
      ...feedTargets(blog),
      ...dataTargets(blog),
      ...notFoundTargets(blog),
      ...themeTargets(prefix, STYLES),
    ];
  },
});

export default pure(layout);
