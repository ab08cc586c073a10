import { textAt } from "../../metadata/read-data.ts";
import { isPostFolder, type Page } from "../../urls/file-name.ts";
import { fillPattern, type Placeholders, slugify } from "../../urls/pattern.ts";
import type { JekyllSite } from "./config.ts";
import { clockOf, datePlaceholders } from "./dates.ts";

const STYLES: Readonly<Record<string, string>> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  ordinal: "/:categories/:year/:y_day/:title:output_ext",
  weekdate: "/:categories/:year/W:week/:short_day/:title:output_ext",
  none: "/:categories/:title:output_ext",
};

export function categoriesOf({ folders, keys }: Page): string[] {
  const above = folders.slice(0, Math.max(0, folders.findIndex(isPostFolder)));
  return [...new Set([...above, ...keys.list("category"), ...keys.list("categories", /\s+/)])];
}

export function placeholdersOf(page: Page, timeZone: string | undefined): Placeholders {
  const { folders, name, undatedName, slug = undatedName } = page;
  const categories = [...new Set(categoriesOf(page).map((category) => category.toLowerCase()))];
  return {
    ...datePlaceholders(clockOf(page, timeZone)),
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

export function pathOf(page: Page, { config, collections }: JekyllSite, timeZone: string | undefined): string {
  const { folders, name, index, isPost } = page;
  const style = textAt(config, "permalink") ?? "date";
  const sitePattern = STYLES[style] ?? style;
  const ending = sitePattern.endsWith("/") ? "/" : ".html";
  const collection = isPost ? "posts" : collections.find((known) => folders[0] === `_${known}`);
  const byDefault = isPost ? sitePattern : `/:collection/:path${ending}`;
  const pattern = collection && (textAt(config, `collections.${collection.toLowerCase()}.permalink`) ?? byDefault);
  const path = pattern && fillPattern(STYLES[pattern] ?? pattern, placeholdersOf(page, timeZone));
  // A host serves `/hello` from `hello.html`, which is what Jekyll writes.
  if (path) return /\/$|\.html$/.test(path) ? path : `${path}.html`;
  return [...folders.filter((folder) => !isPostFolder(folder)), name].join("/") + (index ? "/" : ending);
}

/** The day in a URL rests on the zone of the machine that ran Jekyll: its writer's, or UTC on a server. */
export function otherPaths(page: Page, site: JekyllSite): string[] {
  const written = page.keys.peek("permalink");
  if (typeof written === "string") return /^[^:?#{]*\/[^/.:?#{]+$/.test(`/${written}`) ? [`${written}.html`] : [];
  return String(page.keys.peek("date")).includes(":") ? [pathOf(page, site, site.timeZone ? undefined : "UTC")] : [];
}
