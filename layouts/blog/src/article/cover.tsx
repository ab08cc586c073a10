import { type Site, url } from "@kitchensink/core";
import { articleImage } from "@kitchensink/layout-kit";
import type { VNode } from "preact";
import type { BlogArticle } from "../plan/sections.ts";
import type { Cover } from "./view.ts";

function altOf({ params }: BlogArticle): string {
  const records = [params.cover, params.image].filter((value) => typeof value === "object" && value !== null);
  const alt = records.map((record) => (record as { alt?: unknown }).alt).find((text) => typeof text === "string");
  return alt ?? "";
}

/** The picture above an article. `showsAll` is the option; without it, only a key named `cover` asks for one. */
export function coverOf(article: BlogArticle, site: Site, showsAll: boolean | undefined): Cover | undefined {
  const image = (showsAll ?? "cover" in article.params) ? articleImage(article, site) : undefined;
  const isInText = (): boolean => article.facts.images.some((shown) => site.resolve(shown.url, article) === image);
  return !image || isInText()
    ? undefined
    : { url: image, alt: altOf(article), attributes: site.imageAttributes(image) };
}

export function CoverImage({ url: source, alt, attributes }: Cover): VNode {
  // It is the first thing on the page, so it must not wait to be scrolled to.
  return <img class="article-cover" src={url(source)} alt={alt} {...attributes} loading="eager" />;
}
