import { type Article, type Diagnostic, nearest } from "@kitchensink/core";
import type { SidebarItem } from "../options.ts";
import { folderOutline } from "./folders.ts";
import { type Entry, pageEntry } from "./outline.ts";

/** `./Guide/Setup.md` and `guide/setup` name one page. */
function nameOf(path: string): string {
  return path
    .normalize("NFC")
    .toLowerCase()
    .replace(/^\.?\/|\/\*?$|\.(?:md|markdown|cmark)$/g, "");
}

function namesIn(items: readonly SidebarItem[]): string[] {
  return items.flatMap((item) => {
    if (typeof item === "string") return nameOf(item);
    if ("pages" in item) return namesIn([...(item.page === undefined ? [] : [item.page]), ...item.pages]);
    return "page" in item ? nameOf(item.page) : [];
  });
}

/** Gives each article to the most exact of the names: its own, or that of the nearest folder around it. */
function claim(articles: readonly Article[], names: readonly string[]): Map<string, Article[]> {
  const claims = new Map<string, Article[]>([...names, ""].map((name) => [name, []]));
  for (const article of articles) {
    let name = nameOf(article.path);
    while (!claims.has(name)) name = name.slice(0, Math.max(0, name.lastIndexOf("/")));
    claims.get(name)?.push(article);
  }
  return claims;
}

function claimedEntry(name: string, articles: readonly Article[], prefix: string): Entry | undefined {
  const own = articles.find(({ path }) => nameOf(path) === name);
  const inside = articles.filter((article) => nameOf(article.path) !== name);
  if (!inside[0]) return own && pageEntry(own);
  const folder = inside[0].path.split("/").slice(0, name.split("/").length).join("/");
  const group = folderOutline(inside, prefix, `${folder}/`);
  if (!own) return group.article && group.children?.length === 0 ? pageEntry(group.article) : group;
  const index = group.article ? [pageEntry(group.article)] : [];
  return { ...pageEntry(own), children: [...index, ...(group.children ?? [])] };
}

/** A folder's own page and its entries, with no group around them. */
function ungrouped(entry: Entry): Entry[] {
  return [...(entry.article ? [pageEntry(entry.article)] : []), ...(entry.children ?? [])];
}

function unknownPage(written: string, articles: readonly Article[]): Diagnostic {
  const paths = articles.map(({ path }) => path.replace(/\.[^./]+$/, ""));
  const meant = nearest(nameOf(written), [...paths, ...paths.map((path) => path.replace(/\/[^/]*$/, ""))]);
  return {
    // A draft is absent too, and that must not fail a strict build.
    severity: meant ? "warning" : "notice",
    message: `the "sidebar" option names "${written}", which is no published page or folder`,
    hint: meant ? `did you mean "${meant}"?` : "write a path from the folder of the docs",
  };
}

/** The items of the `sidebar` option, then all that they leave out. The home page leads, unless they place it. */
export function configuredOutline(
  items: readonly SidebarItem[],
  articles: readonly Article[],
  prefix: string,
  report: (diagnostic: Diagnostic) => void,
): Entry {
  const claims = claim(articles, namesIn(items));
  const used = new Set<string>();

  function named(written: string): Entry[] {
    const name = nameOf(written);
    if (used.has(name)) {
      report({ severity: "warning", message: `the "sidebar" option names "${written}" twice`, hint: "remove one" });
      return [];
    }
    used.add(name);
    const entry = name ? claimedEntry(name, claims.get(name) ?? [], prefix) : undefined;
    if (!entry) report(unknownPage(written, articles));
    return entry ? [entry] : [];
  }

  function entriesOf(item: SidebarItem): Entry[] {
    if (typeof item === "string") return item.endsWith("/*") ? named(item).flatMap(ungrouped) : named(item);
    const { title } = item;
    if ("url" in item) return [{ title, url: item.url }];
    const [own] = item.page === undefined ? [] : named(item.page);
    if (!("pages" in item)) return own ? [{ ...own, title }] : [];
    const children = [...item.pages.flatMap(entriesOf), ...(own?.children ?? [])];
    if (children.length === 0) return own ? [{ ...own, title }] : [];
    return [{ url: undefined, ...own, title, children, collapsed: item.collapsed }];
  }

  const rest = folderOutline(claims.get("") ?? [], prefix);
  return { ...rest, children: [...items.flatMap(entriesOf), ...(rest.children ?? [])] };
}
