import { type Html, isHtml, isRootRelative, rewriteUrls } from "@kitchensink/core";
import { isPlainObject, mapChildren } from "../data/map-children.ts";

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?])/i;
const ARTICLE_FILE = /\.(?:cmark|md|markdown)(?:[#?]|$)/i;

/** Most markup names no source, and this is far quicker than reading its tags. It starts at `=`, which prose seldom has. */
const MAY_NAME_A_SOURCE =
  /=(?:(?<=(?:src|srcset|style)\s*=)|(?<=(?:href|poster|data)\s*=)\s*["']?(?:(?!https?:|[#/"'])|[^">]*\.(?:cmark|md|markdown)\b))/i;

/** The URLs in some markup that may name other sources. */
export function findReferences(markup: string): Html["references"] {
  if (!MAY_NAME_A_SOURCE.test(markup)) return undefined;
  const found: [string, null][] = [];
  rewriteUrls(markup, (url, tag) => {
    const mayBeSource = !isRootRelative(url) || tag === "img" || ARTICLE_FILE.test(url);
    if (mayBeSource && !ELSEWHERE.test(url)) found.push([url, null]);
    return undefined;
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

/** Replaces each piece of markup inside plain data. */
export function mapHtml<Data>(data: Data, map: (html: Html) => Html): Data {
  const visit = (value: unknown): unknown => {
    if (!isPlainObject(value) || !isHtml(value)) return mapChildren(value, visit);
    const isMarkup = typeof value.$html === "string" || (isPlainObject(value.$html) && "$place" in value.$html);
    return isMarkup ? map(value) : value;
  };
  return visit(data) as Data;
}
