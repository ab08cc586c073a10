import { DEFAULT_LANGUAGE, isCount } from "./default-language.ts";
import { perLanguage } from "./locale.ts";
import { remember } from "./remember.ts";

const CATEGORIES: readonly Intl.LDMLPluralRule[] = ["zero", "one", "two", "few", "many", "other"];

const rulesOf = perLanguage((locale) => {
  const rules = new Intl.PluralRules([locale.toString(), "en"]);
  const used = rules.resolvedOptions().pluralCategories;
  const categoryOf = remember((count: number) => rules.select(count));
  return { categoryOf, categories: CATEGORIES.filter((category) => used.includes(category)) };
});

/**
 * The form of a text for a count. Forms are parted by `|`: one for each plural category of the language, in the order
 * zero, one, two, few, many, other. With fewer, the first is for "one" and the last for all the rest.
 */
export function pluralForm(text: string, count: number, lang: string): string {
  if (!text.includes("|")) return text;
  const forms = text.split("|");
  if (lang === DEFAULT_LANGUAGE && isCount(count)) return forms.at(count === 1 ? 0 : -1) ?? text;
  const { categoryOf, categories } = rulesOf(lang);
  const category = categoryOf(count);
  const place = forms.length === categories.length ? categories.indexOf(category) : category === "one" ? 0 : -1;
  return forms.at(place) ?? text;
}
