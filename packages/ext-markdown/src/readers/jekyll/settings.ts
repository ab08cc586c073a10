import { type Data, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { MATH_EXTENSION } from "../math.ts";
import { menuFrom } from "../menus.ts";
import { FORMER_URLS, usableSettings } from "../settings.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { JekyllSite } from "./config.ts";
import { WIKI_PLUGIN } from "./garden.ts";

/** Jekyll has no menu, but its manual and its themes keep one in a few places. */
async function findMenu({ config, source }: JekyllSite, folder: SiteFolder): Promise<Data[] | undefined> {
  const pages: Data[] = [];
  for (const page of listAt(config, "header_pages").map((path) => source + String(path))) {
    const title = textAt(await folder.frontMatter(page), "title");
    if (title) pages.push({ title, url: page });
  }
  if (pages.length > 0) return pages;
  for (const name of ["navigation", "nav", "menu", "primary_nav"]) {
    const data = await folder.data(`${source}_data/${name}.yml`);
    const menu = menuFrom([valueAt(data, "main") ?? data].flat());
    if (menu) return menu;
  }
  return menuFrom(["navigation", "nav", "menu"].flatMap((key) => listAt(config, key)));
}

export async function settingsOf(site: JekyllSite, folder: SiteFolder): Promise<Data> {
  const { config } = site;
  const [origin, base = ""] = [textAt(config, "url"), textAt(config, "baseurl")];
  const backlinks = folder.text(WIKI_PLUGIN) === undefined ? [] : ["@kitchensink/ext-wiki-links/backlinks"];
  return usableSettings({
    permalink: "jekyll",
    extensions: [MATH_EXTENSION, FORMER_URLS, ...backlinks],
    title: textAt(config, "title", "name"),
    description: textAt(config, "description")?.replace(/\s+/g, " ").trim(),
    menu: await findMenu(site, folder),
    publishURL: origin && (base.startsWith("/") ? origin.replace(/\/$/, "") + base : origin),
    basePath: base.startsWith("/") ? base : undefined,
    author: textAt(config, "author", "author.name"),
    lang: textAt(config, "lang", "locale"),
  });
}
