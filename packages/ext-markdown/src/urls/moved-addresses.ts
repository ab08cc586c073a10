import { releasedUrl } from "../deprecated/released-url.ts";
import type { Keys } from "../metadata/keys.ts";
import type { FoundReader } from "../readers/find-reader.ts";
import { toUrl } from "./article-url.ts";
import type { Page } from "./file-name.ts";

/** Whether front matter gives the URL from the root of the site, whatever language the page is in. */
function isFromRoot({ keys }: Page, { reader }: FoundReader): boolean {
  const written = reader.urlKeys.map((name) => keys.peek(name)).find((value) => typeof value === "string");
  return written !== undefined && (written.startsWith("/") || reader.urlKeys.includes("path"));
}

/**
 * A moved page's URL inside its mount, and the other URLs that must lead to it, from the root. `own` is its front
 * matter as written, and `path` is from the site's folder.
 */
export function movedAddresses(
  page: Page,
  url: string,
  own: Keys,
  path: string,
  found: FoundReader,
): { url: string; aliases: string[] } {
  const { prefix } = page;
  // A language's pages are all under its code here, so a URL outside it can only redirect.
  if (prefix !== "/" && isFromRoot(page, found)) {
    return url.startsWith(prefix) ? { url: url.slice(prefix.length - 1), aliases: [] } : { url, aliases: [url] };
  }
  const others = [
    ...(found.reader.otherPaths?.(page) ?? []).map((other) => toUrl(other)),
    releasedUrl(page, own, path, found) ?? url,
  ];
  // A file and a folder cannot have one name, and a host leads from either to the other.
  const distinct = others.filter((other) => other.replace(/\/$/, "") !== url.replace(/\/$/, ""));
  return { url, aliases: distinct.map((other) => prefix + other.slice(1)) };
}
