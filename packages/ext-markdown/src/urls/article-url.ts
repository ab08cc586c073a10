import { decodePath, encodePath } from "@kitchensink/core";
import type { Generator } from "../generators/generator.ts";
import { isPostFolder, type Page } from "./file-name.ts";
import { fillPattern, placeholdersOf } from "./pattern.ts";

/** An article's URL: from its front matter, else by the site's pattern or former generator, else from its path. */
export function articleUrl(page: Page, pattern: string | undefined, generator: Generator | undefined): string {
  if (page.slug) refuseEscape(page, "slug", page.slug);
  const path = writtenPath(page, generator) ?? generator?.pathOf(page) ?? patternPath(page, pattern) ?? filePath(page);
  const names = path.split(/[/\\]/).filter((name) => name !== "" && name !== ".");
  const url = encodePath(names.map((name) => `/${name}`).join(""));
  return url.endsWith(".html") && !path.endsWith("/") ? url.replace(/\/index\.html$/, "/") : `${url}/`;
}

function writtenPath(page: Page, generator: Generator | undefined): string | undefined {
  const { keys } = page;
  for (const name of ["permalink", "url", "path"]) {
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
    const placeholders = generator?.placeholdersOf?.(page) ?? placeholdersOf(page);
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
