import { type Data, isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import type { SidebarItem } from "../manuals/settings.ts";
import { usableLanguages } from "../settings.ts";
import type { MkdocsConfig } from "./config.ts";
import { readNav } from "./nav.ts";

function translated(items: readonly SidebarItem[], titles: Data): SidebarItem[] {
  return items.map((item) => {
    if (typeof item === "string") return item;
    const pages = Array.isArray(item.pages) && { pages: translated(item.pages, titles) };
    const title = titles[String(item.title)];
    return { ...item, ...pages, ...(typeof title === "string" && { title }) };
  });
}

/** The `languages` setting for the plugin `i18n`, whose suffixes and folders are ours too. The default comes first. */
export function languagesOf(config: MkdocsConfig): Data | undefined {
  const built = listAt(config.plugins.get("i18n"), "languages").filter((entry) => valueAt(entry, "build") !== false);
  const isDefault = (entry: unknown): number => Number(valueAt(entry, "default") === true);
  const entries = built
    .toSorted((a, b) => isDefault(b) - isDefault(a))
    .map((entry) => {
      const titles = valueAt(entry, "nav_translations");
      const own = {
        label: textAt(entry, "name"),
        title: textAt(entry, "site_name"),
        description: textAt(entry, "site_description"),
        sidebar: isData(titles) ? translated(readNav(config).sidebar, titles) : undefined,
      };
      const given = Object.entries(own).filter(([, value]) => value !== undefined);
      return [textAt(entry, "locale") ?? "", Object.fromEntries(given)] as const;
    });
  return usableLanguages(entries);
}
