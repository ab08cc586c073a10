import { posix } from "node:path";
import { isData, listAt } from "../../metadata/read-data.ts";
import type { SidebarItem } from "../manuals/settings.ts";
import { postsFolder } from "./blog.ts";
import type { MkdocsConfig } from "./config.ts";

export const MARKDOWN: RegExp = /\.(?:md|markdown|mdown|mkdn|mkd)$/;
const INDEX = /(?:^|\/)(?:index|README)\.md$/;

export interface Nav {
  readonly sidebar: readonly SidebarItem[];
  /** Each page that `nav` names, by its path from the folder of the pages, with the title that it has there. */
  readonly titles: ReadonlyMap<string, string | undefined>;
}

function read(config: MkdocsConfig): Nav {
  const titles = new Map<string, string | undefined>();
  const posts = postsFolder(config);

  function pageItem(target: string, title: string | undefined): SidebarItem {
    if (/^(?:[a-z][a-z\d+.-]*:|\/)|\.html$/i.test(target)) {
      return { title: title ?? target, url: /^[^:/]+(?:\/|$)/.test(target) ? `/${target}` : target };
    }
    const page = posix.normalize(target).replace(MARKDOWN, ".md");
    titles.set(page, title);
    return title === undefined ? page : { title, page };
  }

  /** Material takes an index that opens a section as the section's own page. */
  function groupItem(title: string, entries: readonly unknown[]): SidebarItem {
    const [first, ...rest] = itemsOf(entries);
    if (typeof first !== "string" || !INDEX.test(first)) return { title, pages: first ? [first, ...rest] : [] };
    const isBlog = posts?.replace(/[^/]*\/$/, "") === first.replace(/[^/]*$/, "");
    return { title, page: first, pages: isBlog ? [`${posts}*`, ...rest] : rest };
  }

  function itemsOf(entries: readonly unknown[]): SidebarItem[] {
    return entries.flatMap((entry): SidebarItem[] => {
      if (typeof entry === "string") return [pageItem(entry, undefined)];
      const [title = "", target] = Object.entries(isData(entry) ? entry : {})[0] ?? [];
      if (Array.isArray(target)) return [groupItem(title, target)];
      return typeof target === "string" ? [pageItem(target, title)] : [];
    });
  }

  return { sidebar: itemsOf(listAt(config.data, "nav")), titles };
}

const known = new WeakMap<object, Nav>();

/** The `nav` of a configuration. Each page asks again, so the answer is kept. */
export function readNav(config: MkdocsConfig): Nav {
  const nav = known.get(config.data) ?? read(config);
  known.set(config.data, nav);
  return nav;
}
