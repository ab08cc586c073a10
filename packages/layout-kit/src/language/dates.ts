import { type ArticleDate, settings } from "@kitchensink/core";
import { DEFAULT_LANGUAGE, dayInEnglish } from "./default-language.ts";
import { perLanguage } from "./locale.ts";
import { remember } from "./remember.ts";

const formatterOf = perLanguage((locale) => {
  // Plain `en` puts the day first. The second choice keeps the machine's locale out where the first is unknown.
  const choices = [locale.toString() === "en" ? "en-GB" : locale.toString(), "en-GB"];
  const { format } = new Intl.DateTimeFormat(choices, { dateStyle: "long", timeZone: "UTC" });
  return remember((day: string) => format(Date.parse(day)));
});

/** The day as its writer's calendar had it, such as `1 March 2026`. */
export function formatDate({ day }: Pick<ArticleDate, "day">, lang: string = settings().lang): string {
  return (lang === DEFAULT_LANGUAGE && dayInEnglish(day)) || formatterOf(lang)(day);
}
