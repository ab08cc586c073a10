/** Makes one value for each language tag, since `Intl` objects are slow to create. */
export function perLanguage<Value>(create: (locale: Intl.Locale) => Value): (lang: string) => Value {
  const made = new Map<string, Value>();
  return (lang) => {
    if (!made.has(lang)) made.set(lang, create(localeOf(lang)));
    return made.get(lang) as Value;
  };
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
