import { type Article, decodePath, type Site } from "@kitchensink/core";
import type { FormerFeed, FormerListing, FormerUrls } from "../../former-urls/former-urls.ts";
import { capitalised, type FormerTerm, pagePaths, postsOf, termsListing, termsOf } from "../../former-urls/terms.ts";
import { listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { foldersAround } from "../places.ts";
import { slugOf } from "./urls.ts";

const wantsFeeds = (data: unknown): boolean =>
  (valueAt(data, "generate_feeds") ?? valueAt(data, "generate_feed")) === true;

function pagesOf(path: string, count: number, data: unknown): string[] {
  const folder = textAt(data, "paginate_path") ?? (valueAt(data, "paginate_path") === "" ? "" : "page");
  return pagePaths(count, valueAt(data, "paginate_by"), 1, (number) => `${path}${folder && `${folder}/`}${number}/`);
}

/** A page belongs to its nearest section, and through a `transparent` one to the next as well. */
function pagesBySection(site: Site): Map<Article, Article[]> {
  const sections = site.articles.filter(({ path }) => /(?:^|\/)_index\.md$/.test(path));
  const byFolder = new Map(sections.map((section) => [section.path.replace(/[^/]*$/, ""), section]));
  const pages = new Map(sections.map((section): [Article, Article[]] => [section, []]));
  for (const post of postsOf(site)) {
    for (const section of foldersAround(post.path)
      .reverse()
      .flatMap((folder) => byFolder.get(folder) ?? [])) {
      pages.get(section)?.push(post);
      if (section.params.transparent !== true) break;
    }
  }
  return pages;
}

export function formerUrls(site: Site, whole: unknown, configFile: string): FormerUrls {
  const config = site.isRoot ? whole : valueAt(whole, `languages.${site.prefix.slice(1, -1).toLowerCase()}`);
  const written = [...listAt(whole, "feed_filenames"), ...listAt(whole, "feed_filename")].map(String);
  const files = written.length > 0 ? written : ["atom.xml"];
  const feeds = new Map<string, FormerFeed>();
  const listings: FormerListing[] = [];

  function addFeeds(folder: string, articles: readonly Article[], subject?: string): void {
    for (const file of files) {
      const template = new TextDecoder().decode(site.readFile(`templates/${file}`)) || file;
      const format = /jsonfeed\.org/.test(template) ? "json" : /<rss\b|^rss\.xml$/.test(template) ? "rss" : "atom";
      if (format !== "atom" || /<feed\b|^atom\.xml$|\.xml$/.test(template))
        feeds.set(folder + file, { path: folder + file, format, subject, articles });
      else {
        const message = `Zola's templates are not run, so the "feed" ${file} is missing`;
        site.report({
          severity: "warning",
          message,
          hint: `write it as ${file}.mustache`,
          location: { file: configFile },
        });
      }
    }
  }

  if (wantsFeeds(config)) addFeeds("", postsOf(site));
  for (const [{ url, title, params }, items] of pagesBySection(site)) {
    const path = decodePath(url.slice(site.prefix.length));
    if (wantsFeeds(params)) addFeeds(path, items, path ? title : undefined);
    listings.push({ path, title, items, pages: pagesOf(path, items.length, params) });
  }
  for (const taxonomy of listAt(config, "taxonomies")) {
    const name = textAt(taxonomy, "name");
    if (!name || valueAt(taxonomy, "render") === false) continue;
    const slug = (text: string): string => slugOf(text, textAt(whole, "slugify.taxonomies"), true);
    const terms = termsOf(site, name, ({ params }) => valueAt(params.taxonomies, name.toLowerCase()), slug);
    const folder = [textAt(whole, "taxonomy_root") ?? [], slug(name), ""].flat().join("/");
    const pathOf = (term: FormerTerm): string => `${folder}${term.slug}/`;
    for (const term of terms) {
      const [path, items] = [pathOf(term), term.articles];
      listings.push({ path, title: term.name, items, now: term.now, pages: pagesOf(path, items.length, taxonomy) });
      if (valueAt(taxonomy, "feed") === true) addFeeds(path, items, term.name);
    }
    if (terms.length > 0) listings.push(termsListing(folder, capitalised(name), terms, site, pathOf));
  }
  return { feeds: [...feeds.values()], listings };
}
