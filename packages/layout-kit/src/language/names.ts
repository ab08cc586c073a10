import { perLanguage } from "./locale.ts";

/** A language's name for itself, as it would start a line: `Français`. */
export const languageName: (lang: string) => string = perLanguage((locale) => {
  const tag = locale.toString();
  const name = new Intl.DisplayNames([tag, "en"], { type: "language" }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
});
