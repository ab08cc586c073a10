import type { Diagnostic } from "@kitchensink/core";
import { type Data, isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { omittedEntries } from "../manuals/omissions.ts";
import { manualSettings, type SidebarItem, socialSetting } from "../manuals/settings.ts";
import { usableLanguages } from "../settings.ts";
import { basePathOf, CONTENT, type StarlightConfig } from "./config.ts";
import { type Locale, localesOf } from "./locales.ts";

const READ = ["title", "description", "logo", "locales", "defaultLocale", "sidebar", "social", "editLink", "pagefind"];

function sidebarOf(items: readonly unknown[], lang: string): SidebarItem[] {
  return items.flatMap((item): SidebarItem[] => {
    const title = textAt(item, `translations.${lang.toLowerCase()}`, "label");
    const slug = typeof item === "string" ? item : valueAt(item, "slug");
    const page = typeof slug === "string" ? slug.replace(/^\/|\/$/g, "") || "index" : undefined;
    if (page) return [title ? { title, page } : page];
    const [url, folder] = [textAt(item, "link"), textAt(item, "autogenerate.directory")];
    if (url) return [{ title: title ?? url, url }];
    const pages = folder ? [`${folder.replace(/\/$/, "")}/*`] : sidebarOf(listAt(item, "items"), lang);
    return title ? [{ title, pages, collapsed: valueAt(item, "collapsed") === true || undefined }] : pages;
  });
}

/** A link of the sidebar to a page of the site is written with no language. Each language leads to its own page. */
function inLanguage(items: readonly SidebarItem[], locale: Locale): SidebarItem[] {
  return items.map((item) => {
    if (typeof item === "string") return item;
    if (Array.isArray(item.pages)) return { ...item, pages: inLanguage(item.pages, locale) };
    if (typeof item.url !== "string" || /^(?:[a-z]+:|\/\/)/i.test(item.url)) return item;
    return { ...item, url: `${locale.hasFolder ? `/${locale.code}` : ""}/${item.url.replace(/^\//, "")}` };
  });
}

/** The file of the logo, from the project's folder. One that holds the site's name would show it twice. */
export function logoOf({ starlight, isProject }: StarlightConfig): string | undefined {
  const isUsable = isProject && valueAt(starlight, "logo.replacestitle") !== true;
  return isUsable ? textAt(starlight, "logo.src", "logo.light")?.replace(/^\.?\//, "") : undefined;
}

export function settingsOf(config: StarlightConfig): Data {
  const { astro, starlight, found, hasMath } = config;
  const locales = localesOf(config);
  const inLocale = (locale: Locale): Data => ({
    title: textAt(starlight, "title", `title.${locale.lang.toLowerCase()}`),
    sidebar: inLanguage(sidebarOf(listAt(starlight, "sidebar"), locale.lang), locale),
  });
  const defined = (data: Data): Data =>
    Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined));
  const languages = locales.map((locale, index) => {
    const own = index > 0 ? inLocale(locale) : { prefixed: locale.hasFolder || undefined };
    return [locale.code, defined({ ...own, label: locale.label, lang: locale.lang })] as const;
  });
  const [first = { code: "en", lang: "en", label: undefined, hasFolder: false }] = locales;
  const { social } = starlight;
  const links = isData(social)
    ? Object.entries(social).map(([name, url]) => [name, String(url)] as const)
    : listAt(starlight, "social").map((link) => [textAt(link, "label", "icon"), textAt(link, "href")] as const);
  const own = {
    ...inLocale(first),
    permalink: "starlight",
    description: textAt(starlight, "description"),
    publishURL: URL.parse(`${basePathOf(config)}/`, textAt(astro, "site"))?.href,
    basePath: basePathOf(config),
    lang: first.code,
    languages: usableLanguages(languages),
    logo: logoOf(config),
    social: socialSetting(links),
    editUrl: textAt(starlight, "editlink.baseurl")?.replace(/\/?$/, `/${CONTENT}`),
    search: starlight.pagefind === false ? false : undefined,
    mathBrackets: false,
  };
  return manualSettings(own, { math: hasMath, diagrams: /["'][\w-]+-mermaid["']/.test(found.text) });
}

export function omissionsOf(config: StarlightConfig): Diagnostic[] {
  const { starlight, found } = config;
  if (!found.text) {
    const message = "Starlight's astro.config.mjs is not within reach, so its title and its sidebar are not known";
    return [{ severity: "warning", message, hint: 'build from the project\'s folder, or set "title" and "sidebar"' }];
  }
  const keys = Object.keys(starlight);
  const computed = keys.filter((key) => READ.includes(key) && starlight[key] === undefined);
  const unused = keys.filter((key) => !READ.includes(key) || (key === "logo" && !logoOf(config)));
  const { redirects } = config.astro;
  const patterns = Object.keys(isData(redirects) ? redirects : {}).filter((from) => from.includes("["));
  return [
    ...omittedEntries(found, patterns, {
      message: "Astro's redirects with parameters are not made",
      hint: "redirect them at your host",
    }),
    ...omittedEntries(found, computed, {
      message: "JavaScript is not run, so these options of Starlight are not known",
      hint: "write each as a literal, or set our key for it",
    }),
    ...omittedEntries(found, unused, {
      message: "these options of Starlight are not used",
      hint: 'see "logo", "slots", "bundle" and "updatedFromGit" in our configuration, then remove them from this file',
    }),
  ];
}
