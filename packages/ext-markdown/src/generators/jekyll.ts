import { isData, textAt, valueAt } from "../metadata/read-data.ts";
import { isPostFolder, type Page } from "../urls/file-name.ts";
import { fillPattern, type Placeholders, slugify } from "../urls/pattern.ts";
import { type Generator, inPlace, lacksOurArticles, usableSettings } from "./generator.ts";

const STYLES: Readonly<Record<string, string>> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  ordinal: "/:categories/:year/:y_day/:title:output_ext",
  none: "/:categories/:title:output_ext",
};

const TOOLING = /^(?:_config[^/]*|Gemfile[^/]*|Rakefile|[^/]*\.gemspec|vendor\/(?:bundle|cache|gems|ruby)\/.*)$/;

export function jekyll(config: unknown): Generator {
  const style = textAt(config, "permalink") ?? "date";
  const sitePattern = STYLES[style] ?? style;
  const ending = sitePattern.endsWith("/") ? "/" : ".html";
  const listAt = (key: string): string[] => [valueAt(config, key) ?? []].flat().map(String);
  const excluded = listAt("exclude").map((entry) => entry.replace(/^\.?\/|\/$/g, ""));
  const declared = valueAt(config, "collections");
  const collections = Object.keys(isData(declared) ? declared : {}).filter(
    (name) => valueAt(declared, `${name.toLowerCase()}.output`) === true,
  );
  const placeholders = (page: Page): Placeholders => placeholdersOf(page, textAt(config, "timezone"));

  function pathOf(page: Page): string {
    const { folders, name, index, isPost } = page;
    const collection = isPost ? "posts" : collections.find((known) => folders[0] === `_${known}`);
    const byDefault = isPost ? sitePattern : `/:collection/:path${ending}`;
    const pattern = collection && (textAt(config, `collections.${collection.toLowerCase()}.permalink`) ?? byDefault);
    const path = pattern && fillPattern(STYLES[pattern] ?? pattern, placeholders(page));
    // A host serves `/hello` from `hello.html`, which is what Jekyll writes.
    if (path) return /\/$|\.html$/.test(path) ? path : `${path}.html`;
    return [...folders.filter((folder) => !isPostFolder(folder)), name].join("/") + (index ? "/" : ending);
  }

  const [origin, base = ""] = [textAt(config, "url"), textAt(config, "baseurl")];
  return {
    name: "Jekyll",
    templates: "liquid",
    underscoredFolders: [...listAt("include"), ...collections.map((name) => `_${name}`)],
    settings: usableSettings({
      permalink: "jekyll",
      title: textAt(config, "title", "name"),
      publishURL: origin && (base.startsWith("/") ? origin.replace(/\/$/, "") + base : origin),
      basePath: base.startsWith("/") ? base : undefined,
      author: textAt(config, "author", "author.name"),
      lang: textAt(config, "lang", "locale"),
    }),
    owns: lacksOurArticles,
    place: (path) =>
      TOOLING.test(path) || excluded.some((entry) => `${path}/`.startsWith(`${entry}/`)) ? undefined : inPlace(path),
    pathOf,
    placeholdersOf: placeholders,
  };
}

function placeholdersOf(page: Page, timeZone: string | undefined): Placeholders {
  const { folders, name, undatedName, slug = undatedName, keys } = page;
  const written = dayOf(page, timeZone);
  const [year, month, day] = written?.split("-") ?? [];
  const dayOfYear = written && (Date.parse(written) - Date.parse(`${year}-01-01`)) / 86_400_000 + 1;
  const above = folders.slice(0, Math.max(0, folders.findIndex(isPostFolder)));
  const named = [...above, ...keys.list("category"), ...keys.list("categories", /\s+/)];
  const categories = [...new Set(named.map((category) => category.toLowerCase()))];
  return {
    ...{ year, month, day, short_year: year?.slice(2), y_day: written && String(dayOfYear).padStart(3, "0") },
    ...{ i_month: month && String(Number(month)), i_day: day && String(Number(day)) },
    title: slug.replace(/[^\p{L}\p{N}\p{M}._~!$&'()+,;=@]+/gu, "-").replace(/^-|-$/g, ""),
    slug: slugify(slug),
    name: slugify(name),
    basename: name,
    categories: categories.join("/"),
    slugified_categories: categories.map(slugify).join("/"),
    collection: page.isPost ? "posts" : (folders[0]?.slice(1) ?? ""),
    path: [...folders.slice(folders[0]?.startsWith("_") ? 1 : 0), name].join("/"),
    output_ext: ".html",
  };
}

/** Jekyll moves a time that names its zone into the site's zone, which can change the day in its URL. */
function dayOf({ date, keys }: Page, timeZone: string | undefined): string | undefined {
  if (!date || !timeZone || !/:\d\d.*(?:[-+]\d\d:?\d\d|Z|UTC)$/.test(String(keys.peek("date")))) return date?.day;
  try {
    return new Date(date.instant).toLocaleDateString("sv", { timeZone });
  } catch {
    // Jekyll takes an unknown zone for UTC.
    return date.instant.slice(0, 10);
  }
}
