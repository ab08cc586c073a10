import { mapCssUrls } from "./css-urls.ts";
import type { HtmlAttribute, HtmlTag } from "./scan-tags.ts";

type MapUrl = (url: string) => string | undefined;

const URL_ATTRIBUTES = new Set(["href", "src", "poster", "action", "formaction", "cite", "background", "xlink:href"]);

// Each has two groups: what comes before a URL, and the URL.
const WHOLE_VALUE = /^(\s*)(\S(?:.*\S)?)/gs;
const SRCSET_CANDIDATE = /((?:^|,)\s*)([^\s,](?:\S*[^\s,])?)/g;
const REFRESH_URL = /^([\d.\s]+[;,]\s*url\s*=\s*["']?)([^"']+)/gi;

function isRefresh({ attributes }: HtmlTag): boolean {
  return attributes.some(({ name, value }) => name === "http-equiv" && value.toLowerCase() === "refresh");
}

function urlPattern(tag: HtmlTag, name: string): RegExp | undefined {
  if (URL_ATTRIBUTES.has(name) || (name === "data" && tag.name === "object")) return WHOLE_VALUE;
  if (name === "srcset" || name === "imagesrcset") return SRCSET_CANDIDATE;
  return name === "content" && isRefresh(tag) ? REFRESH_URL : undefined;
}

/** An attribute's value, with each URL in it passed through `map`. Rewriting and checking both find URLs this way. */
export function mapAttributeUrls(tag: HtmlTag, { name, value }: HtmlAttribute, map: MapUrl): string {
  if (name === "style") return mapCssUrls(value, map);
  const pattern = urlPattern(tag, name);
  return pattern ? value.replace(pattern, (_, before, url) => before + (map(url) ?? url)) : value;
}

/** Each URL that a start tag holds, decoded, with the name of its attribute. */
export function urlsOfTag(tag: HtmlTag): { readonly url: string; readonly attribute: string }[] {
  const found: { url: string; attribute: string }[] = [];
  for (const attribute of tag.attributes) {
    mapAttributeUrls(tag, attribute, (url) => void found.push({ url, attribute: attribute.name }));
  }
  return found;
}
