import { settings } from "@kitchensink/core";
import { DEFAULT_LANGUAGE } from "./default-language.ts";
import { perLanguage } from "./locale.ts";

const RIGHT_TO_LEFT_SCRIPTS = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"]);

const directionOf = perLanguage((locale) =>
  RIGHT_TO_LEFT_SCRIPTS.has(locale.maximize().script ?? "") ? "rtl" : "ltr",
);

export function textDirection(lang: string = settings().lang): "ltr" | "rtl" {
  return lang === DEFAULT_LANGUAGE ? "ltr" : directionOf(lang);
}
