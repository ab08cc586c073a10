import { type Data, isData, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { asPrefix } from "../places.ts";
import type { FoundConfig } from "../reader.ts";

export interface HugoSite {
  readonly config: Data;
  /** The folders of pages, the longest first. Each ends in `/`, and has a `language` unless it is the default's. */
  readonly contents: readonly { readonly folder: string; readonly language?: string }[];
  /** In lower case, as all of `languages`. */
  readonly defaultLanguage: string;
  readonly languages: readonly string[];
  isOn(key: string): boolean;
}

/** In a folder of configuration, each of these keys may have a file of its own. */
const KEYS_APART = [
  "permalinks",
  "languages",
  "params",
  "menus",
  "menu",
  "taxonomies",
  "markup",
  "module",
  "cascade",
  "outputs",
  "outputformats",
  "pagination",
];

async function readConfig({ file, text, folder }: FoundConfig): Promise<Data> {
  const main = await folder.data(file, text);
  const config: Record<string, unknown> = isData(main) ? { ...main } : {};
  const ending = file.slice(file.lastIndexOf("."));
  for (const key of file.startsWith("config/") ? KEYS_APART : []) {
    const value = await folder.data(`config/_default/${key}${ending}`);
    if (value) config[key] = valueAt(value, key) ?? value;
  }
  return config;
}

export async function readHugoSite(found: FoundConfig): Promise<HugoSite> {
  const config = await readConfig(found);
  const defaultLanguage = textAt(config, "defaultcontentlanguage")?.toLowerCase() ?? "en";
  const languages = valueAt(config, "languages");
  const content = asPrefix(textAt(config, `languages.${defaultLanguage}.contentdir`, "contentdir") ?? "content");
  const ownFolders = Object.keys(isData(languages) ? languages : {})
    .map((code) => code.toLowerCase())
    .map((language) => ({ language, folder: asPrefix(textAt(config, `languages.${language}.contentdir`) ?? content) }))
    .filter(({ folder }) => folder !== content);
  return {
    config,
    contents: [{ folder: content }, ...ownFolders].sort((a, b) => b.folder.length - a.folder.length),
    defaultLanguage,
    languages: isData(languages) ? Object.keys(languages).map((code) => code.toLowerCase()) : [defaultLanguage],
    isOn: (key) => valueAt(config, key) === true,
  };
}

/** The folder of pages that a file is in, if any. */
export function contentAround(path: string, { contents }: HugoSite): HugoSite["contents"][number] | undefined {
  return contents.find(({ folder }) => path.startsWith(folder));
}

export function disabledLanguages({ config, languages }: HugoSite): string[] {
  const listed = listAt(config, "disablelanguages").map((code) => String(code).toLowerCase());
  return languages.filter((code) => listed.includes(code) || valueAt(config, `languages.${code}.disabled`) === true);
}

/** The keys of front matter that hold terms, in lower case. */
export function taxonomiesOf({ config }: HugoSite): string[] {
  const declared = valueAt(config, "taxonomies") ?? { tag: "tags", category: "categories" };
  return Object.values(declared).flatMap((plural) =>
    typeof plural === "string" && plural ? plural.toLowerCase() : [],
  );
}
