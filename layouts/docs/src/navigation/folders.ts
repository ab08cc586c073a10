import { type Article, encodePath } from "@kitchensink/core";
import { type Entry, pageEntry } from "./outline.ts";

interface Folder {
  /** Empty, or ending in `/`. */
  readonly path: string;
  readonly articles: Article[];
  readonly folders: Map<string, Folder>;
}

/** In order of preference. */
const INDEX_NAMES = [/(?:^|\/)_?index\.[^./]+$/i, /(?:^|\/)readme\.[^./]+$/i];
const ACRONYM = /(?<=^| )(?:api|cli|css|faq|html|http|sdk|ui)(?=s?(?: |$))/g;

const emptyFolder = (path: string): Folder => ({ path, articles: [], folders: new Map() });

function foldersOf(articles: readonly Article[], path: string): Folder {
  const root = emptyFolder(path);
  for (const article of articles) {
    let folder = root;
    for (const name of article.path.slice(path.length).split("/").slice(0, -1)) {
      const inner = folder.folders.get(name) ?? emptyFolder(`${folder.path}${name}/`);
      folder.folders.set(name, inner);
      folder = inner;
    }
    folder.articles.push(article);
  }
  return root;
}

/** `02-getting_started` is "Getting started". */
function titleOfFolder(path: string): string {
  const name = path.split("/").at(-2) ?? "";
  const words =
    name
      .replace(/^\d{1,3}[-_. ]+(?=\D)/, "")
      .replace(/[-_]+/g, " ")
      .trim() || name;
  return words.replace(ACRONYM, (letters) => letters.toUpperCase()).replace(/^./u, (first) => first.toUpperCase());
}

/** Compares as people count, `2` before `10`, and the same on every machine. */
function sortKey(path: string): string {
  const name = path.replace(/\.[^./]+$|\/$/, "").normalize("NFD");
  return name
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/\d+/g, (digits) => digits.padStart(16, "0"));
}

function inOrder(entries: readonly (readonly [path: string, entry: Entry])[]): Entry[] {
  return entries
    .map(([path, entry]) => ({
      entry,
      order: entry.article?.order ?? Number.MAX_VALUE,
      key: `${sortKey(path)}\0${path}`,
    }))
    .sort((a, b) => a.order - b.order || (a.key < b.key ? -1 : 1))
    .map(({ entry }) => entry);
}

function groupOf({ path, articles, folders }: Folder, prefix: string): Entry {
  // `guide.md` beside `guide/` may have the URL that the folder's own page would get.
  const beside = new Map(articles.map((article) => [article.path.replace(/\.[^./]+$/, "/"), article]));
  const index = indexOf(articles);
  const adopted = new Set([index]);
  const groups = [...folders.values()].map((folder) => {
    const sibling = indexOf(folder.articles) ? undefined : beside.get(folder.path);
    const group = groupOf(folder, prefix);
    if (!sibling || sibling === index) return [folder.path, asPageIfAlone(group)] as const;
    adopted.add(sibling);
    return [folder.path, { ...group, ...pageEntry(sibling) }] as const;
  });
  const pages = articles
    .filter((article) => !adopted.has(article))
    .map((page) => [page.path, pageEntry(page)] as const);
  const own = index ? pageEntry(index) : { title: titleOfFolder(path), url: prefix + encodePath(path) };
  return { ...own, children: inOrder([...pages, ...groups]) };
}

function indexOf(articles: readonly Article[]): Article | undefined {
  return INDEX_NAMES.map((name) => articles.find(({ path }) => name.test(path))).find(Boolean);
}

/** A folder that holds one `index.md` and its pictures is a page. */
function asPageIfAlone(group: Entry): Entry {
  return group.article && group.children?.length === 0 ? pageEntry(group.article) : group;
}

/** The articles under `path` as one group, by their folders, then their `order`, then their names. */
export function folderOutline(articles: readonly Article[], prefix: string, path = ""): Entry {
  return groupOf(foldersOf(articles, path), prefix);
}
