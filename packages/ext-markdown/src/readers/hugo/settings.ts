import { type Data, listAt, textAt, valueAt } from "../../metadata/read-data.ts";
import { MATH_EXTENSION } from "../math.ts";
import { hugoMenu } from "../menus.ts";
import { FORMER_URLS, usableLanguages, usableSettings, usableTaxonomies } from "../settings.ts";
import { disabledLanguages, type HugoSite, taxonomiesOf } from "./config.ts";

/** What the whole site and each language may set. */
function ownSettings(config: unknown): Data {
  return usableSettings({
    title: textAt(config, "title"),
    description: textAt(config, "params.description", "description"),
    menu: hugoMenu([...listAt(config, "menus.main"), ...listAt(config, "menu.main")]),
    author: textAt(config, "params.author", "params.author.name", "author.name", "author"),
  });
}

export function settingsOf(site: HugoSite): Data {
  const { config, defaultLanguage } = site;
  const disabled = disabledLanguages(site);
  const codes = [...new Set([defaultLanguage, ...site.languages])].filter((code) => !disabled.includes(code));
  const languages = codes.map((code): [string, Data] => {
    const own = valueAt(config, `languages.${code}`);
    const prefixed = (code === defaultLanguage && site.isOn("defaultcontentlanguageinsubdir")) || undefined;
    return [code, usableSettings({ ...ownSettings(own), label: textAt(own, "label", "languagename"), prefixed })];
  });
  const tag = textAt(config, "locale", "languagecode", "defaultcontentlanguage");
  return usableSettings({
    ...ownSettings(valueAt(config, `languages.${defaultLanguage}`)),
    ...ownSettings(config),
    permalink: "hugo",
    taxonomies: usableTaxonomies(taxonomiesOf(site)),
    extensions: [MATH_EXTENSION, FORMER_URLS, "@kitchensink/ext-code"],
    publishURL: textAt(config, "baseurl"),
    // Among several languages, `lang` picks the default one.
    lang: codes.length > 1 && !tag?.toLowerCase().startsWith(defaultLanguage) ? defaultLanguage : tag,
    languages: usableLanguages(languages),
  });
}
