import type { LinkedSite } from "./settings.ts";

/** The page that a link leads to, the same however the link spells it. */
export function pageOf(link: string): string {
  const end = link.search(/[?#]/);
  const path = end < 0 ? link : link.slice(0, end);
  return path.endsWith("/index.html") ? path.slice(0, -"index.html".length) : path;
}

export function leadsInto({ baseURL }: LinkedSite, link: string): boolean {
  const base = baseURL.endsWith("/") ? baseURL.slice(0, -1) : baseURL;
  return link.startsWith(base) && "/?#".includes(link.charAt(base.length));
}
