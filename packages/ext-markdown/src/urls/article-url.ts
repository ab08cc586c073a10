import { decodePath, encodePath } from "@kitchensink/core";
import type { Reader } from "../readers/reader.ts";
import { isPostFolder, type Page } from "./file-name.ts";
import { fillPattern, placeholdersOf } from "./pattern.ts";

/** The part of a reader that makes URLs. */
export type UrlRules = Pick<Reader, "urlKeys" | "writtenPath" | "pathOf" | "placeholdersOf">;

/** In a site that came from no other generator, the key of each sets the URL. */
export const ALL_URL_KEYS: readonly string[] = ["permalink", "url", "path"];

/** An article's URL: from its front matter, else by the site's pattern or former generator, else from its path. */
export function articleUrl(page: Page, pattern: string | undefined, rules: UrlRules | undefined): string {
  if (page.slug) refuseEscape(page, "slug", page.slug);
  const written = writtenPath(page, rules);
  const meant = written === undefined ? undefined : rules?.writtenPath?.(written, page);
  if (meant !== undefined) return toUrl(meant, !meant.endsWith("/"));
  return toUrl(written ?? rules?.pathOf(page) ?? patternPath(page, pattern) ?? filePath(page));
}

/** Encoded, and from the root. A folder's ends in `/`. */
export function toUrl(path: string, isFile = path.endsWith(".html")): string {
  const names = path.split(/[/\\]/).filter((name) => name !== "" && name !== ".");
  const url = encodePath(names.map((name) => `/${name}`).join(""));
  return isFile ? url.replace(/\/index\.html$/, "/") : `${url}/`;
}

function writtenPath(page: Page, rules: UrlRules | undefined): string | undefined {
  const { keys } = page;
  for (const name of rules?.urlKeys ?? ALL_URL_KEYS) {
    const value = keys.peek(name);
    // On a link blog, `url` is the page that the post is about.
    if (typeof value === "boolean" || (name !== "permalink" && /^(?:[a-z]+:)?\/\//i.test(String(value)))) continue;
    const written = keys.text(name)?.replace(/^https?:\/\/[^/]*/i, "");
    if (!written) continue;
    if (/[?#]|\{[{%]/.test(written)) {
      keys.warn(name, `"${written}" is not a plain path, so it is left out`, 'write a path such as "/notes/hello/"');
      continue;
    }
    refuseEscape(page, name, decodePath(written));
    const placeholders = rules?.placeholdersOf?.(page) ?? placeholdersOf(page);
    return /(?:^|\/):[a-z]/.test(written) ? fillPattern(decodePath(written), placeholders) : decodePath(written);
  }
  return undefined;
}

function refuseEscape({ keys }: Page, name: string, path: string): void {
  if (!path.split(/[/\\]/).includes("..")) return;
  throw keys.error(name, `the ${name} "${path}" is not a path inside the site`, 'write it without ".."');
}

/** A listing, the home page and the page for a missing URL have their places, whatever the pattern. */
function patternPath(page: Page, pattern: string | undefined): string | undefined {
  const isFixed = page.index === "_index" || page.name === "" || isNotFoundPage(page);
  return pattern && !isFixed ? fillPattern(pattern, placeholdersOf(page)) : undefined;
}

function isNotFoundPage({ name, folders }: Page): boolean {
  return name === "404" && folders.length === 0;
}

function filePath({ folders, name, slug, index }: Page): string {
  const path = [...folders.filter((folder) => !isPostFolder(folder)), name && (slug ?? name)].join("/");
  return index && name !== index ? `${path}/` : `${path.replace(/\.html$/, "")}.html`;
}
