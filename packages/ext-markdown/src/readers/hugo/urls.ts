import { textAt } from "../../metadata/read-data.ts";
import type { Page } from "../../urls/file-name.ts";
import { fillPattern, type Placeholders } from "../../urls/pattern.ts";
import type { HugoSite } from "./config.ts";

function patternFor({ folders, name, index }: Page, { config }: HugoSite): string | undefined {
  const kind = index === "_index" ? "section" : "page";
  const section = (folders[0] ?? (kind === "section" ? name : "/")).toLowerCase();
  const paths = [`permalinks.${kind}.${section}`, ...(kind === "page" ? [`permalinks.${section}`] : [])];
  return name ? textAt(config, ...paths) : undefined;
}

/** The folder of a page's language, where its mount is not under that already. */
export function languagePrefix({ language, name, prefix }: Page, { defaultLanguage, isOn }: HugoSite): string {
  const code = language ?? defaultLanguage;
  return code !== defaultLanguage || (isOn("defaultcontentlanguageinsubdir") && name && prefix === "/") ? code : "";
}

export function pathOf(page: Page, site: HugoSite): string {
  const { folders, name, slug, index } = page;
  const pattern = patternFor(page, site);
  const last = index === "_index" || !name || !slug ? hyphenate(name) : slug;
  const written =
    (pattern && fillPattern(pattern, placeholdersOf(page))) ?? [...folders.map(hyphenate), last].join("/");
  const path = urlize(site.isOn("disablepathtolower") ? written : written.toLowerCase());
  const isUgly = site.isOn("uglyurls") && index !== "_index" && name !== "";
  return `${languagePrefix(page, site)}/${isUgly ? `${path.replace(/\/$|\.html$/, "")}.html` : path}`;
}

/** A `url` with an ending names a file, and one that is not from the root is under the page's language. */
export function writtenPath(written: string, page: Page, site: HugoSite): string {
  const path = /\.[a-z]{2,5}$/i.test(written) ? written : `${written}/`;
  return written.startsWith("/") ? path : `${languagePrefix(page, site)}/${path}`;
}

/** In the name of a file or a folder, every space counts. */
function hyphenate(name: string): string {
  return name.replaceAll(" ", "-");
}

/** Hugo drops most punctuation from a path, and puts one hyphen for a run of spaces. */
export function urlize(path: string): string {
  return path
    .replace(/[^\p{L}\p{Nd}\p{M}\s./\\_#+~@-]/gu, "")
    .replace(/(?<=^|[/-])\s+|\s+(?=$|[/-])/g, "")
    .replace(/\s+/g, "-");
}

export function placeholdersOf(page: Page): Placeholders {
  const { date, folders } = page;
  const written = date?.day ?? "0001-01-01";
  const [year = "", month, day] = written.split("-");
  const moment = new Date(written);
  const inEnglish = (part: Intl.DateTimeFormatOptions): string =>
    moment.toLocaleDateString("en", { ...part, timeZone: "UTC" });
  // Hugo decodes these two as parts of a query, where a plus is a space.
  const [title, slug] = [page.title, page.slug].map((text) => text?.replaceAll("+", " "));
  const name = hyphenate(page.name);
  return {
    ...{ year: String(Number(year)), month, day },
    // The parts of Go's reference date, 2 January 2006.
    ...{ 2006: year, "06": year.slice(2), "01": month, 1: String(Number(month)), "02": day, 2: String(Number(day)) },
    get monthname() {
      return inEnglish({ month: "long" });
    },
    get weekdayname() {
      return inEnglish({ weekday: "long" });
    },
    weekday: String(moment.getUTCDay()),
    yearday: String((moment.getTime() - new Date(`${year}-01-01`).getTime()) / 86_400_000 + 1),
    section: folders[0] ?? "",
    sections: folders.join("/"),
    title,
    slug: slug ?? title,
    ...{ filename: name, contentbasename: name },
    ...{ slugorfilename: slug ?? name, slugorcontentbasename: slug ?? name },
  };
}
