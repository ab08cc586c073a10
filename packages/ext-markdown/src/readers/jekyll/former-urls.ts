import { posix } from "node:path";
import { type Article, encodePath, type Site } from "@kitchensink/core";
import type { FormerFeed, FormerListing, FormerUrls } from "../../former-urls/former-urls.ts";
import { type TemplateSubjects, urlsOfTemplates } from "../../former-urls/templates.ts";
import { pagePaths, termsOf } from "../../former-urls/terms.ts";
import { isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { readFileName } from "../../urls/file-name.ts";
import { slugify } from "../../urls/pattern.ts";
import type { SiteFolder } from "../site-folder.ts";
import { type JekyllSite, typeOf } from "./config.ts";

const ARCHIVES = {
  tag: "/tag/:name/",
  category: "/category/:name/",
  year: "/:year/",
  month: "/:year/:month/",
  day: "/:year/:month/:day/",
};

function subjectsOf(site: Site, jekyll: JekyllSite, folder: SiteFolder): Required<TemplateSubjects> {
  const inCollection = (name: string): Article[] => site.articles.filter(({ path }) => typeOf(path, jekyll) === name);
  return {
    articlesOf(subject) {
      const [name = "", term] = subject.split(".");
      if (name === "posts" || jekyll.collections.includes(name)) return inCollection(name);
      return term ? inCollection("posts").filter(({ params }) => listAt(params, name).includes(term)) : undefined;
    },
    termsOf: (taxonomy) => termsOf(site, taxonomy, ({ params }) => params[taxonomy], slugify),
    // Jekyll's `id` is the folder of a post's URL, and then its slug.
    async postId({ url, path, source }) {
      const slug = textAt(await folder.frontMatter(source), "slug") ?? readFileName(path).undatedName;
      return posix.join(posix.dirname(url), encodePath(slug));
    },
  };
}

/** Those of jekyll-feed. GitHub Pages and most themes turn it on without a word in the configuration. */
function pluginFeeds(
  config: unknown,
  { articlesOf, termsOf: terms, postId }: Required<TemplateSubjects>,
): FormerFeed[] {
  const feed = (path: string, of: string, subject?: string): FormerFeed => ({
    path,
    format: "atom",
    subject,
    articles: articlesOf(of) ?? [],
    idOf: postId,
  });
  const written = valueAt(config, "feed.collections");
  const collections = (isData(written) ? Object.keys(written) : listAt(config, "feed.collections").map(String)).filter(
    (name) => name !== "posts",
  );
  const categories = [...listAt(config, "feed.categories"), ...listAt(written, "posts.categories")].map(String);
  const tags = valueAt(config, "feed.tags") ? terms("tags").filter(({ name }) => /^\w+$/.test(name)) : [];
  const tagFolder = textAt(config, "feed.tags.path") ?? "feed/by_tag/";
  return [
    feed(textAt(config, "feed.collections.posts.path", "feed.path") ?? "feed.xml", "posts"),
    ...collections.map((name) => feed(textAt(written, `${name.toLowerCase()}.path`) ?? `feed/${name}.xml`, name, name)),
    ...categories.map((name) => feed(`feed/${name}.xml`, `categories.${name}`, name)),
    ...tags.map(({ name }) => feed(`${tagFolder}${name}.xml`, `tags.${name}`, name)),
  ];
}

/** Those of jekyll-archives. */
function archives(config: unknown, posts: readonly Article[], subjects: TemplateSubjects): FormerListing[] {
  const enabled = listAt(config, "jekyll-archives.enabled");
  return Object.entries(ARCHIVES).flatMap(([kind, byDefault]): FormerListing[] => {
    const plural = { tag: "tags", category: "categories" }[kind];
    if (!enabled.includes("all") && !enabled.includes(plural ?? kind)) return [];
    const pattern = textAt(config, `jekyll-archives.permalinks.${kind}`) ?? byDefault;
    if (plural) {
      return subjects.termsOf(plural).map(({ name, slug, articles, now }) => ({
        path: pattern.replace(":name", slug),
        title: name,
        items: articles,
        now,
      }));
    }
    const periods = new Map<string, Article[]>();
    for (const post of posts) {
      const period = post.date?.day.slice(0, { year: 4, month: 7 }[kind]);
      if (period && !periods.get(period)?.push(post)) periods.set(period, [post]);
    }
    return [...periods].map(([title, items]) => {
      const [year = "", month = "", day = ""] = title.split("-");
      return { path: pattern.replace(":year", year).replace(":month", month).replace(":day", day), title, items };
    });
  });
}

/** Those of jekyll-paginate, or of its second version. */
function paging(config: unknown, posts: readonly Article[], site: Site): FormerListing {
  const size =
    valueAt(config, "paginate") ??
    (valueAt(config, "pagination.enabled") === true ? (valueAt(config, "pagination.per_page") ?? 10) : 0);
  const pattern =
    textAt(config, "paginate_path", "pagination.permalink") ??
    (valueAt(config, "paginate") ? "/page:num" : "/page/:num/");
  const pages = pagePaths(posts.length, size, 2, (number) =>
    pattern.replace(":num", String(number)).replace(/(?<!\/|\.html)$/, "/"),
  );
  return { path: "", title: site.settings.title, items: posts, pages };
}

export function formerUrls(site: Site, jekyll: JekyllSite, folder: SiteFolder): FormerUrls {
  const subjects = subjectsOf(site, jekyll, folder);
  const posts = subjects.articlesOf("posts") ?? [];
  const { feeds, listings } = urlsOfTemplates(site, subjects);
  return {
    feeds: [...feeds, ...pluginFeeds(jekyll.config, subjects).filter(({ articles }) => articles.length > 0)],
    listings: [...listings, paging(jekyll.config, posts, site), ...archives(jekyll.config, posts, subjects)],
  };
}
