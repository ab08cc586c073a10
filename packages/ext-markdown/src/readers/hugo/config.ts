import { type Data, isData, textAt, valueAt } from "../../metadata/read-data.ts";
import { asPrefix } from "../places.ts";
import type { FoundConfig } from "../reader.ts";

export interface HugoSite {
  readonly config: Data;
  /** The folder of the default language's pages. It ends in `/`. */
  readonly content: string;
  /** In lower case, as all of `languages`. */
  readonly defaultLanguage: string;
  readonly languages: readonly string[];
  isOn(key: string): boolean;
}

/** In a folder of configuration, each of these keys may have a file of its own. */
const KEYS_APART = ["permalinks", "languages", "params", "menus", "menu", "taxonomies", "markup", "module", "cascade"];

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
  return {
    config,
    content: asPrefix(textAt(config, `languages.${defaultLanguage}.contentdir`, "contentdir") ?? "content"),
    defaultLanguage,
    languages: isData(languages) ? Object.keys(languages).map((code) => code.toLowerCase()) : [defaultLanguage],
    isOn: (key) => valueAt(config, key) === true,
  };
}
