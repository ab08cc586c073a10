import { type Article, decodePath, type Site } from "@kitchensink/core";
import type { FormerFeed, FormerListing, FormerUrls } from "../../former-urls/former-urls.ts";
import { capitalised, type FormerTerm, pagePaths, postsOf, termsListing, termsOf } from "../../former-urls/terms.ts";
import { listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { foldersAround } from "../places.ts";
import { type HugoSite, taxonomiesOf } from "./config.ts";
import { urlize } from "./urls.ts";

/** The file and the format of each feed that Hugo writes for one kind of page. */
function feedsOf(kind: string, { config }: HugoSite): Pick<FormerFeed, "path" | "format">[] {
  const outputs = valueAt(config, `outputs.${kind}`) === undefined ? ["rss"] : listAt(config, `outputs.${kind}`);
  return outputs.flatMap((output) => {
    const name = String(output).toLowerCase();
    const mediaType =
      textAt(config, `outputformats.${name}.mediatype`) ?? (name === "rss" ? "application/rss+xml" : "");
    const format =
      /feed\+json/.test(mediaType) || name === "jsonfeed" ? "json" : /atom|rss/.exec(`${mediaType} ${name}`)?.[0];
    const [suffix = format === "json" ? "json" : "xml"] = listAt(config, `mediatypes.${mediaType}.suffixes`);
    const path = `${textAt(config, `outputformats.${name}.basename`) ?? "index"}.${suffix}`;
    return format ? [{ path, format: format as FormerFeed["format"] }] : [];
  });
}

/** Each top folder is a section, and so is each folder with an `_index.md`. A page belongs to the nearest. */
function sectionsOf(site: Site, slugOf: (name: string) => string) {
  const sections = new Map<string, { path: string; title: string; all: Article[]; own: Article[] }>();
  for (const { layout, path, url, title } of site.articles) {
    const section = { path: decodePath(url.slice(site.prefix.length)), title, all: [], own: [] };
    if (layout === "listing") sections.set(path.replace(/[^/]*$/, ""), section);
  }
  for (const post of postsOf(site)) {
    const folders = foldersAround(post.path.replace(/\/index\.\w+$/, "")).slice(1);
    const [top] = folders;
    if (top && !sections.has(top))
      sections.set(top, { path: slugOf(top), title: capitalised(top.slice(0, -1)), all: [], own: [] });
    const around = folders.flatMap((folder) => sections.get(folder) ?? []);
    for (const { all } of around) all.push(post);
    around.at(-1)?.own.push(post);
  }
  return sections.values();
}

export function formerUrls(site: Site, hugo: HugoSite): FormerUrls {
  const { config } = hugo;
  const disabled = listAt(config, "disablekinds").map((kind) => String(kind).toLowerCase());
  const slugOf = (name: string): string => urlize(hugo.isOn("disablepathtolower") ? name : name.toLowerCase());
  const pageSize = valueAt(config, "pagination.pagersize") ?? valueAt(config, "paginate") ?? 10;
  const pageFolder = textAt(config, "pagination.path", "paginatepath") ?? "page";
  const feeds: FormerFeed[] = [];
  const listings: FormerListing[] = [];

  /** Whether a theme pages a listing is not known, so each gets the pages that it would have. */
  function add(kind: string, listing: FormerListing, articles: readonly Article[]): void {
    if (disabled.includes(kind)) return;
    const { path, title, items } = listing;
    const pages = pagePaths(items.length, pageSize, 1, (number) => `${path}${pageFolder}/${number}/`);
    const isUgly = hugo.isOn("uglyurls") && kind === "term";
    listings.push({ ...listing, pages, path: isUgly ? path.replace(/\/$/, ".html") : path });
    const subject = kind === "home" ? undefined : title;
    for (const feed of disabled.includes("rss") ? [] : feedsOf(kind, hugo))
      feeds.push({ ...feed, path: path + feed.path, subject, articles });
  }

  const posts = postsOf(site);
  add("home", { path: "", title: site.settings.title, items: posts }, posts);
  const taxonomies = taxonomiesOf(hugo);
  for (const { path, title, all, own } of sectionsOf(site, slugOf)) {
    if (!taxonomies.includes(path.split("/")[0] ?? "")) add("section", { path, title, items: all }, own);
  }
  for (const taxonomy of taxonomies) {
    const terms = termsOf(site, taxonomy, ({ params }) => valueAt(params, taxonomy), slugOf);
    const pattern = textAt(config, `permalinks.term.${taxonomy}`, `permalinks.${taxonomy}`) ?? `${taxonomy}/:slug`;
    const pathOf = ({ slug }: FormerTerm): string =>
      pattern
        .replace(/:\w+/, () => slug)
        .replace(/^\/|\/$/g, "")
        .concat("/");
    for (const term of terms)
      add("term", { path: pathOf(term), title: term.name, items: term.articles, now: term.now }, term.articles);
    // Hugo's feed of a taxonomy lists its terms, and no posts.
    const index = termsListing(`${taxonomy}/`, capitalised(taxonomy), terms, site, pathOf);
    if (terms.length > 0 && !disabled.includes("taxonomy")) listings.push(index);
  }
  return { feeds, listings };
}
