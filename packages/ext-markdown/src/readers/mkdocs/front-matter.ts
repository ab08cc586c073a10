import { type Data, isData, listAt, textAt } from "../../metadata/read-data.ts";
import { SetAside } from "../manuals/set-aside.ts";
import { foldersAround } from "../places.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { MkdocsConfig } from "./config.ts";
import { MARKDOWN, readNav } from "./nav.ts";

/** What Material's plugin `meta` gives each page under a `.meta.yml`. */
async function folderDefaults(path: string, { plugins, docs }: MkdocsConfig, folder: SiteFolder): Promise<Data> {
  const options = plugins.get("meta");
  let defaults: Data = {};
  for (const around of options ? foldersAround(path) : []) {
    const data = await folder.data(docs + around + (textAt(options, "meta_file") ?? ".meta.yml"));
    if (isData(data)) defaults = { ...defaults, ...data };
  }
  return defaults;
}

function titleOfFile(path: string): string {
  const name = path
    .replace(/(?:^|\/)(?:index|README)\.md$|\.md$/, "")
    .replace(/.*\//, "")
    .replace(/[-_]/g, " ");
  return name === name.toLowerCase() ? name.charAt(0).toUpperCase() + name.slice(1) : name;
}

/** A page's front matter in our keys. `source` is from the folder of the configuration. */
export async function withDefaults(own: Data, source: string, config: MkdocsConfig, folder: SiteFolder): Promise<Data> {
  const path = source.slice(config.docs.length).replace(MARKDOWN, ".md");
  const { title, date, ...rest } = { ...(await folderDefaults(path, config, folder)), ...own };
  const body = (folder.text(source) ?? "").replace(/^---\n[\s\S]*?\n(?:---|\.\.\.)/, "");
  // A top heading is the title on the page, and `title` only names the page elsewhere.
  const hasHeading = /^#(?!#) ?\S|^\S.*\n=+ *$/m.test(new SetAside().code(body));
  const titles = hasHeading
    ? { sidebar_label: title }
    : { title: title ?? readNav(config).titles.get(path) ?? titleOfFile(path) };
  const dates = isData(date) ? { date: date.created, updated: date.updated } : { date };
  return { ...rest, ...titles, ...dates, ...(listAt(rest, "hide").includes("toc") && { toc: false }) };
}
