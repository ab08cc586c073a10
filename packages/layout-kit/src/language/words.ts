import { existsSync, readFileSync } from "node:fs";
import { settings } from "@kitchensink/core";
import { countInEnglish, DEFAULT_LANGUAGE, isCount } from "./default-language.ts";
import { ENGLISH } from "./english.ts";
import { perLanguage } from "./locale.ts";
import { pluralForm } from "./plurals.ts";
import { remember } from "./remember.ts";

export type WordKey = keyof typeof ENGLISH;

const translationOf = perLanguage((locale): Partial<Record<WordKey, string>> => {
  const file = new URL(`../../assets/words/${locale.language}.json`, import.meta.url);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
});

const numbersOf = perLanguage((locale) =>
  remember<number, string>(new Intl.NumberFormat([locale.toString(), "en"]).format),
);

function formatNumber(number: number, lang: string): string {
  return lang === DEFAULT_LANGUAGE && isCount(number) ? countInEnglish(number) : numbersOf(lang)(number);
}

/** One of the theme's words: the site's replacement, or else the translation into `lang`, or else the English. */
export function word(key: WordKey, lang?: string, values?: Readonly<Record<string, number | string>>): string {
  const site = settings();
  const language = lang ?? site.lang;
  const translated = site.words[key] ?? translationOf(language)[key];
  const text = translated ?? ENGLISH[key];
  if (!values) return text;
  let filled = pluralForm(text, Number(values.n), translated ? language : "en");
  for (const name in values) {
    const value = values[name] ?? 0;
    const start = filled.indexOf(`{${name}}`);
    if (start < 0) continue;
    const shown = typeof value === "string" ? value : formatNumber(value, language);
    filled = filled.slice(0, start) + shown + filled.slice(start + name.length + 2);
  }
  return filled;
}
