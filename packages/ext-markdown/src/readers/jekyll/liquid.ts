import { posix } from "node:path";
import { escapeHtml, rawHtml, url } from "@kitchensink/core";
import { convertTags } from "../../body/template-tags.ts";
import { fromKramdown } from "../../kramdown/blocks.ts";
import { dataTree } from "../../liquid/site-data.ts";
import { type Data, isData, textAt, valueAt } from "../../metadata/read-data.ts";
import { asPrefix } from "../places.ts";
import type { ArticleToTranslate } from "../reader.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { JekyllSite } from "./config.ts";
import { asGardenPlugins } from "./garden.ts";
import { categoriesOf } from "./urls.ts";

const LISTS = [
  "posts",
  "pages",
  "html_pages",
  "documents",
  "collections",
  "categories",
  "tags",
  "related_posts",
  "static_files",
];

async function siteVariable({ config }: JekyllSite, { context }: ArticleToTranslate): Promise<Data> {
  // The base path is added to every link from the root, and feeds make links absolute.
  const site = { ...(isData(config) && config), url: "", baseurl: "", data: dataTree(await context.data()) };
  const define = (name: string, get: () => unknown): unknown => Object.defineProperty(site, name, { get });
  const declared = valueAt(config, "collections");
  for (const name of new Set([...LISTS, ...(isData(declared) ? Object.keys(declared) : [])])) {
    define(name, () => {
      const hint = "the home page and the pages of topics list articles; a section type with `fill` can list them here";
      context.warn(`a page's Liquid sees no other pages, so "site.${name}" is empty`, { hint, grouped: true });
      return [];
    });
  }
  define("time", () => {
    context.volatile();
    return new Date();
  });
  return site;
}

function pageVariable({ page, url: urlOf, context }: ArticleToTranslate): Data {
  const { keys, date, title } = page;
  return {
    ...{ title, slug: page.undatedName, ...keys.all },
    ...{ url: urlOf(), path: context.path, name: posix.basename(context.path), dir: urlOf().replace(/[^/]*$/, "") },
    ...{ date: date && new Date(date.instant), categories: categoriesOf(page), tags: keys.list("tags", /\s+/) },
  };
}

async function afterLiquid(
  body: string,
  article: ArticleToTranslate,
  site: JekyllSite,
  folder: SiteFolder,
): Promise<string> {
  if (!/\{[{%]/.test(body) || article.page.keys.flag("render_with_liquid") === false) return body;
  const { runLiquid } = await import("../../liquid/run-liquid.ts");
  const result = await runLiquid(body, article, {
    folder,
    includes: site.source + asPrefix(textAt(site.config, "includes_dir") ?? "_includes"),
    options: { jekyllInclude: true, jekyllWhere: true, dynamicPartials: false, timezoneOffset: site.timeZone ?? 0 },
    scope: async () => ({
      site: await siteVariable(site, article),
      page: pageVariable(article),
      jekyll: { environment: "production" },
    }),
  });
  return result ?? convertTags(body, { context: article.context, format: article.format, wasTemplate: true });
}

/** The `redirect_to` of jekyll-redirect-from: the page sends its readers on. */
function redirect(address: string, { context }: ArticleToTranslate): string {
  const escaped = escapeHtml(address);
  const target = address.startsWith("/") ? escapeHtml(url(address)) : escaped;
  context.addToSlot("head", rawHtml(`<meta http-equiv="refresh" content="0; url=${target}">`));
  return `<p><a href="${escaped}">${escaped}</a></p>\n`;
}

export async function translate(
  body: string,
  article: ArticleToTranslate,
  site: JekyllSite,
  folder: SiteFolder,
): Promise<string> {
  const [movedTo] = article.page.keys.list("redirect_to");
  if (movedTo) return redirect(movedTo, article);
  const text = asGardenPlugins(await afterLiquid(body, article, site, folder), folder);
  const isKramdown = article.format !== "html" && /^kramdown$/i.test(textAt(site.config, "markdown") ?? "kramdown");
  return isKramdown ? fromKramdown(text, valueAt(site.config, "kramdown.parse_block_html") === true) : text;
}
