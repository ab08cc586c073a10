import {
  type Article,
  absoluteUrl,
  Content,
  type Contents,
  type Counterpart,
  escapeHtml,
  rawHtml,
  type Slots,
  settings,
} from "@kitchensink/core";
import type { VNode } from "preact";
import { shortDescription } from "./description.ts";
import { isNotFoundPage } from "./not-found.tsx";

/** What the head says of a page. */
export interface PageHead {
  readonly title: string;
  /** The page's own destination. */
  readonly url: string;
  readonly slots?: Slots | undefined;
  /** A stylesheet in place of the theme. */
  readonly css?: Contents | undefined;
  readonly description?: string | undefined;
  /** Default: the site's. */
  readonly lang?: string | undefined;
  readonly author?: string | undefined;
  /** An ISO 8601 instant. */
  readonly published?: string | undefined;
  /** When it was last updated, as an ISO 8601 instant. */
  readonly modified?: string | undefined;
  readonly keywords?: readonly string[] | undefined;
  /** For link previews: a destination, or a full URL. */
  readonly image?: string | undefined;
  readonly imageSize?: { readonly width: number; readonly height: number } | undefined;
  readonly favicon?: string | undefined;
  /** The author's account. */
  readonly twitter?: string | undefined;
  /** Its schema.org type. Default: `WebPage`. */
  readonly type?: "WebSite" | "WebPage" | "CollectionPage" | "BlogPosting" | "TechArticle" | undefined;
  /** The destination that search engines should list instead of this page. */
  readonly canonical?: string | undefined;
  /** The same page in other languages, and in other versions, for the switchers. */
  readonly translations?: readonly Counterpart[] | undefined;
  readonly versions?: readonly Counterpart[] | undefined;
  /** Asks search engines to leave it out. */
  readonly unlisted?: boolean | undefined;
}

/** The head of an article's page. `image` is its `imageLink` as a destination, where that is relative. */
export function pageHead(article: Article, type: PageHead["type"], image = article.imageLink): PageHead {
  const { topics, keywords } = article;
  return {
    title: article.title,
    url: article.url,
    slots: article.slots,
    css: article.css,
    description: article.summary && shortDescription(article.summary.text),
    lang: article.lang,
    author: article.author,
    published: article.date?.instant,
    modified: article.updated?.instant,
    keywords: keywords.length > 0 ? [...new Set([...topics, ...keywords])] : topics,
    image: image ?? article.previewImage?.url,
    imageSize: image ? undefined : article.previewImage,
    favicon: article.faviconUrl,
    twitter: article.social?.twitter,
    type,
    canonical: article.canonical,
    translations: article.translations,
    versions: article.versions,
    unlisted: article.status === "Draft" || isNotFoundPage(article) || undefined,
  };
}

const isArticle = ({ type }: PageHead): boolean => type === "BlogPosting" || type === "TechArticle";
const handle = (account: string): string => `@${account.replace(/^.*[@/]/, "")}`;

function structuredData(page: PageHead): string {
  const data = {
    "@context": "https://schema.org",
    "@type": page.type ?? "WebPage",
    [isArticle(page) ? "headline" : "name"]: page.title,
    url: absoluteUrl(page.url),
    description: page.description,
    inLanguage: page.lang ?? settings().lang,
    datePublished: page.published,
    dateModified: page.modified,
    author: page.author ? { "@type": "Person", name: page.author } : undefined,
    image: page.image && absoluteUrl(page.image),
  };
  // Nothing in a script is decoded as HTML, and a "<" could end it.
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}

function meta(attribute: "name" | "property", key: string, content: string | false | undefined): string {
  return content ? `<meta ${attribute}="${key}" content="${escapeHtml(content)}"/>` : "";
}

/** The title and metadata of a page: canonical URL, Open Graph and JSON-LD. `Document` includes it. */
export function Head({ page }: { readonly page: PageHead }): VNode {
  const site = settings();
  const title = site.title && page.title !== site.title ? `${site.title} - ${page.title}` : page.title;
  const address = (page.canonical ?? site.publishURL) && absoluteUrl(page.canonical ?? page.url);
  const { description, keywords = [] } = page;
  // As text, since these tags would be half of a page's elements.
  const tags = [
    page.unlisted
      ? meta("name", "robots", "noindex")
      : address && `<link rel="canonical" href="${escapeHtml(address)}"/>`,
    meta("name", "description", description),
    meta("name", "author", page.author),
    meta("name", "keywords", keywords.join(", ")),
    meta("property", "og:type", isArticle(page) ? "article" : "website"),
    meta("property", "og:title", title),
    meta("property", "og:site_name", site.title),
    meta("property", "og:url", address),
    meta("property", "og:description", description),
    meta("property", "og:image", page.image && absoluteUrl(page.image)),
    meta("property", "og:image:width", page.imageSize?.width.toString()),
    meta("property", "og:image:height", page.imageSize?.height.toString()),
    meta("property", "article:published_time", page.published?.replace(".000Z", "Z")),
    meta("property", "article:modified_time", page.modified?.replace(".000Z", "Z")),
    ...keywords.map((keyword) => meta("property", "article:tag", keyword)),
    meta("name", "twitter:card", page.image ? "summary_large_image" : "summary"),
    meta("name", "twitter:site", site.twitterLogin && handle(site.twitterLogin)),
    meta("name", "twitter:creator", page.twitter && handle(page.twitter)),
    `<script type="application/ld+json">${structuredData(page)}</script>`,
  ];
  return (
    <>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title}</title>
      <Content of={rawHtml(tags.join(""))} />
    </>
  );
}
