import { readFileSync } from "node:fs";
import { settings } from "@kitchensink/core";

type Words = Readonly<Record<string, string>>;

let translations: Readonly<Record<string, Words>> | undefined;

/** The words of the search box that differ from its English ones: the site's own, or else a translation. */
export function changedWords(): Words {
  const { lang, words } = settings();
  const language = lang.toLowerCase().split("-")[0] ?? "";
  const own = Object.entries(words).filter(([name]) => name.startsWith("search"));
  if (language === "en") return Object.fromEntries(own);
  translations ??= JSON.parse(readFileSync(new URL("../assets/words.json", import.meta.url), "utf8"));
  return { ...translations?.[language], ...Object.fromEntries(own) };
}
