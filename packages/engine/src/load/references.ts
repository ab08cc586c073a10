import { type Html, isHtml, isRootRelative, rewriteUrls } from "@kitchensink/core";
import { type Registry, SYMBOLIC_HREF } from "@kitchensink/core/host";
import { isPlainObject, mapChildren } from "../data/map-children.ts";

const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** A link to a file with any ending but that of a page. */
const NAMES_A_FILE = /^[^#?]*\.(?!html?\b)\w+(?=[#?]|$)/i;

/** Most markup names no source, and this is far quicker than reading its tags. It starts at `=`, which prose seldom has. */
const MAY_NAME_A_SOURCE =
  /=(?:(?<=(?:src|srcset|style)\s*=)|(?<=(?:href|poster|data)\s*=)\s*["']?(?:(?![a-z]+:|[#/"'])|\/[^"'\s>]*\.(?!html?\b)\w+[#?"'\s>]))/i;

/** Whether a link is a full URL, which no source of the site answers. */
export function leadsElsewhere(link: string): boolean {
  return ELSEWHERE.test(link);
}

function mayNameAnArticle(link: string, { fileTypes }: Registry): boolean {
  const path = NAMES_A_FILE.exec(link)?.[0].slice(1);
  return path !== undefined && fileTypes.some(({ definition }) => definition.split && definition.matches(path));
}

/**
 * The URLs in some markup that planning must resolve. `travels` is for markup that other pages show too, where a link
 * to a heading needs its article's URL.
 */
export function findReferences(markup: string, registry: Registry, travels: boolean): Html["references"] {
  const isSymbolic = markup.includes('="kitchensink:');
  const found = isSymbolic ? [...markup.matchAll(SYMBOLIC_HREF)].map(([, href]) => href) : [];
  if (travels ? markup.includes("=") : MAY_NAME_A_SOURCE.test(markup)) {
    rewriteUrls(markup, (url, tag) => {
      if (leadsElsewhere(url)) return undefined;
      if (url[0] === "#" || url[0] === "?") {
        if (travels && tag === "a") found.push(url);
      } else if (!isRootRelative(url) || tag === "img" || mayNameAnArticle(url, registry)) found.push(url);
      return undefined;
    });
  }
  return found.length > 0 ? Object.fromEntries(found.map((url) => [url, null])) : undefined;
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
