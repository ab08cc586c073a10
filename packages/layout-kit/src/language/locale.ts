import { remember } from "./remember.ts";

export function perLanguage<Value>(create: (locale: Intl.Locale) => Value): (lang: string) => Value {
  return remember((lang: string) => create(localeOf(lang)));
}

/** The tag in the form that HTML takes. Front matter often has `pt_BR`; what is no tag at all counts as English. */
export const languageTag: (lang: string) => string = perLanguage((locale) => locale.toString());

function localeOf(lang: string): Intl.Locale {
  try {
    return new Intl.Locale(lang.trim().replaceAll("_", "-"));
  } catch {
    return new Intl.Locale("en");
  }
}
