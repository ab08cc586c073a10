import { type ArticleDate, settings } from "@kitchensink/core";
import { perLanguage } from "./locale.ts";

const formatterOf = perLanguage((locale) => {
  // Plain `en` puts the day first. The second choice keeps the machine's locale out where the first is unknown.
  const choices = [locale.toString() === "en" ? "en-GB" : locale.toString(), "en-GB"];
  return new Intl.DateTimeFormat(choices, { dateStyle: "long", timeZone: "UTC" });
});

/** The day as its writer's calendar had it, such as `1 March 2026`. */
export function formatDate({ day }: Pick<ArticleDate, "day">, lang: string = settings().lang): string {
  return formatterOf(lang).format(Date.parse(day));
}
