import type { Article, Site } from "@kitchensink/core";
import type { FormerFeed, FormerListing } from "../../former-urls/former-urls.ts";
import { pagePaths } from "../../former-urls/terms.ts";
import { type Data, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import { asPrefix } from "../places.ts";
import type { MkdocsConfig } from "./config.ts";

export const blogFolder = (options: Data): string => asPrefix(textAt(options, "blog_dir") ?? "blog");

/** As `pymdownx.slugs.slugify` does in lower case, which Material's blog uses for posts and categories. */
export function unicodeSlug(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** Where Material's blog plugin has its posts, as a prefix. `undefined` where that plugin is off. */
export function postsFolder({ plugins }: MkdocsConfig): string | undefined {
  const options = plugins.get("blog");
  return options && asPrefix((textAt(options, "post_dir") ?? "{blog}/posts").replace("{blog}", blogFolder(options)));
}

function formatDay(day: string, format: string): string {
  const [yyyy = "", MM = "", dd = ""] = day.split("-");
  const parts: Record<string, string> = { yyyy, yy: yyyy.slice(2), MM, M: `${Number(MM)}`, dd, d: `${Number(dd)}` };
  return format.replace(/y+|M+|d+/g, (field) => parts[field] ?? parts[field.slice(0, 2)] ?? field);
}

function fill(format: string, values: Readonly<Record<string, string>>): string {
  return format.replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole);
}

/** A post's path, with no ending. `title` is that of its front matter, or else of its heading. */
export function postPath({ date, keys, name, slug }: Page, title: string, options: Data): string {
  const most = Number(options.post_url_max_categories ?? 1);
  const values = {
    date: date ? formatDay(date.day, textAt(options, "post_url_date_format") ?? "yyyy/MM/dd") : "",
    slug: slug ?? unicodeSlug(title),
    categories: listAt(keys.all, "categories").slice(0, most).map(String).map(unicodeSlug).join("/"),
    file: name,
  };
  return blogFolder(options) + fill(textAt(options, "post_url_format") ?? "{date}/{slug}", values);
}

function postsOf(site: Site, config: MkdocsConfig): Article[] {
  const folder = postsFolder(config);
  const posts = folder === undefined ? [] : site.articles.filter(({ path }) => path.startsWith(folder));
  return posts.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
}

/** The blog's own listing, its archive and its categories. `ending` is `/` or `.html`. */
export function blogListings(site: Site, config: MkdocsConfig, ending: string): FormerListing[] {
  const options = config.plugins.get("blog");
  if (!options) return [];
  const [folder, posts] = [blogFolder(options), postsOf(site, config)];
  const format = (key: string, usual: string): string => textAt(options, key) ?? usual;
  const groups = new Map<string, { title: string; items: Article[] }>();
  function add(path: string, title: string, post: Article): void {
    const group = groups.get(path) ?? { title, items: [] };
    groups.set(path, group);
    group.items.push(post);
  }
  for (const post of posts) {
    const date = post.date && formatDay(post.date.day, format("archive_url_date_format", "yyyy"));
    if (date && options.archive !== false)
      add(fill(format("archive_url_format", "archive/{date}"), { date }), date, post);
    for (const name of options.categories === false ? [] : listAt(post.params, "categories").map(String)) {
      add(fill(format("categories_url_format", "category/{slug}"), { slug: unicodeSlug(name) }), name, post);
    }
  }
  const size = options.pagination === false ? undefined : (options.pagination_per_page ?? 10);
  const pagesUnder = (path: string, count: number): string[] =>
    pagePaths(
      count,
      size,
      2,
      (page) => path + fill(format("pagination_url_format", "page/{page}"), { page: `${page}` }) + ending,
    );
  const listings = [...groups].map(([path, group]) => ({
    ...group,
    path: folder + path + ending,
    pages: pagesUnder(`${folder}${path}/`, group.items.length),
  }));
  return [{ path: folder, title: "Blog", items: posts, pages: pagesUnder(folder, posts.length) }, ...listings];
}

/** The feeds of the plugin `rss`. */
export function pluginFeeds(site: Site, { plugins }: MkdocsConfig): FormerFeed[] {
  const options = plugins.get("rss");
  if (!options) return [];
  // The site's pattern is not run. Its literal start, such as `blog/posts/`, mostly says it all.
  const folder = /^[\w/-]*\//.exec((textAt(options, "match_path") ?? "").replace(/^\^/, ""))?.[0] ?? "";
  const dated = site.articles.filter(({ path, date }) => date && path.startsWith(folder));
  const articles = dated.toSorted((a, b) => Date.parse(b.date?.instant ?? "") - Date.parse(a.date?.instant ?? ""));
  return (["rss", "json"] as const).flatMap((format) =>
    (valueAt(options, `${format}_feed_enabled`) === false ? [] : ["created", "updated"]).map((order) => {
      const usual = `feed_${format}_${order}.${format === "rss" ? "xml" : "json"}`;
      return { path: textAt(options, `feeds_filenames.${format}_${order}`) ?? usual, format, articles };
    }),
  );
}
