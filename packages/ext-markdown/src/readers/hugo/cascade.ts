import { type Data, isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { readFileName } from "../../urls/file-name.ts";
import { globToRegExp } from "../globs.ts";
import { foldersAround } from "../places.ts";
import type { SiteFolder } from "../site-folder.ts";
import { contentAround, type HugoSite } from "./config.ts";

/** What the `target` of a cascade is compared with. */
type Subject = Readonly<Record<"path" | "kind" | "lang" | "environment", string>>;

function applies(entry: Data, subject: Subject): boolean {
  const target = valueAt(entry, "target") ?? valueAt(entry, "_target");
  return Object.entries(subject).every(([key, value]) => {
    const glob = textAt(target, key)?.toLowerCase();
    return glob === undefined || globToRegExp(glob, false).test(value);
  });
}

/** Hugo reads keys in any letter case, and the first value that it meets stands. */
function fillIn(data: Data, defaults: Data): Data {
  const isNew = ([key]: [string, unknown]): boolean =>
    !/^_?target$/.test(key) && valueAt(data, key.toLowerCase()) === undefined;
  const params = [valueAt(defaults, "params"), valueAt(data, "params")].filter(isData);
  const merged = params.length > 0 && { params: Object.assign({}, ...params) };
  return { ...Object.fromEntries(Object.entries(defaults).filter(isNew)), ...data, ...merged };
}

/** A page's front matter, with what cascades from its own, from each `_index.md` above it, and from the configuration. */
export async function withCascade(own: Data, path: string, site: HugoSite, folder: SiteFolder): Promise<Data> {
  const { folder: content = "", language: ofFolder = site.defaultLanguage } = contentAround(path, site) ?? {};
  const inContent = path.slice(content.length);
  const { folders, name, index, language = ofFolder } = readFileName(inContent, site.languages);
  const subject: Subject = {
    path: `/${[...folders, name].join("/")}`.toLowerCase(),
    kind: index && !name ? "home" : index === "_index" ? "section" : "page",
    lang: language,
    environment: "production",
  };
  const isMultilingual = site.languages.length > 1;
  const names = [language === ofFolder && "_index.md", isMultilingual && `_index.${language}.md`];
  const givers: unknown[] = [own];
  for (const around of foldersAround(inContent).reverse()) {
    for (const file of names) if (file) givers.push(await folder.frontMatter(content + around + file));
  }
  return [...givers, valueAt(site.config, `languages.${language}`), site.config]
    .flatMap((giver) => listAt(giver, "cascade").filter(isData))
    .filter((entry) => applies(entry, subject))
    .reduce(fillIn, own);
}
