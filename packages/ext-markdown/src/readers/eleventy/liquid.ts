import { posix } from "node:path";
import { convertTags } from "../../body/template-tags.ts";
import type { Data } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import type { ArticleToTranslate } from "../reader.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { EleventySite } from "./config.ts";
import { readDataFile } from "./data.ts";

type NamedPage = Pick<Page, "folders" | "name" | "undatedName" | "index">;

function pageVariable({ folders, name, undatedName, index }: NamedPage, date: string | undefined): Data {
  const filePathStem = posix.join("/", ...folders, index ? `${name}/${index}` : undatedName);
  return { fileSlug: undatedName, filePathStem, date: date && new Date(date) };
}

/** A `permalink` such as `/posts/{{ page.fileSlug }}/`, run. One that cannot be run stays, and gets its warning later. */
export async function runPermalink(
  permalink: string,
  data: Data,
  file: NamedPage,
  date: string | undefined,
): Promise<string> {
  const { Liquid } = await import("liquidjs");
  const limits = { renderLimit: 1000, memoryLimit: 1e6, templates: {} };
  const engine = new Liquid({
    strictFilters: true,
    strictVariables: true,
    lenientIf: true,
    timezoneOffset: 0,
    ...limits,
  });
  for (const name of ["slug", "slugify"]) engine.registerFilter(name, (text: unknown) => slugOf(String(text)));
  return engine.parseAndRender(permalink, { ...data, page: pageVariable(file, date) }).catch(() => permalink);
}

/** Eleventy's `slugify`, as far as it does not transliterate. */
export function slugOf(text: string): string {
  const plain = text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("&", " and ").toLowerCase();
  const words = plain.replace(/(?<=[a-z\d])['’](?=[ts]\b)/g, "").match(/[\p{L}\p{N}]+/gu);
  return words?.join("-") ?? "";
}

/** Nunjucks is run as Liquid too: the two agree on outputs, conditions, loops and includes. */
export async function translate(
  body: string,
  article: ArticleToTranslate,
  site: EleventySite,
  folder: SiteFolder,
): Promise<string> {
  const { page, context, format, url } = article;
  const override = page.keys.peek("templateengineoverride");
  const isOff =
    override === undefined
      ? format !== "html" && /markdownTemplateEngine\s*:\s*false/.test(site.program)
      : /^(?:md|false)$/.test(String(override));
  if (isOff || !/\{[{%#]/.test(body)) return body;
  const isNunjucks = context.source.endsWith(".njk") || /markdownTemplateEngine\s*:\s*["']njk/.test(site.program);
  const source = isNunjucks ? body.replace(/\{#\s[\s\S]{0,5000}?#\}/g, (comment) => comment.replace(/./g, " ")) : body;

  async function scope(used: () => readonly string[]): Promise<Data> {
    const known: Record<string, unknown> = {
      ...page.keys.all,
      page: { ...pageVariable(page, page.date?.instant), url: url() },
    };
    const data = await context.data();
    for (const name of used().filter((each) => !Object.hasOwn(known, each))) {
      known[name] = data.read(name) ?? (await readDataFile(site.data + name, folder));
      const details = { hint: "put it in front matter or in a JSON data file: no JavaScript is run", grouped: true };
      if (known[name] === undefined) context.warn(`the template variable "${name}" has no value here`, details);
    }
    return known;
  }
  const { runLiquid } = await import("../../liquid/run-liquid.ts");
  const result = await runLiquid(source, article, {
    folder,
    includes: site.includes,
    options: { extname: ".liquid" },
    scope,
  });
  return result ?? convertTags(body, { context, format, wasTemplate: true });
}
