import type { Data } from "../metadata/read-data.ts";

/** Leaves out what is empty, and what our configuration would refuse, such as Hugo's `baseURL = "/"`. */
export function usableSettings(settings: Data & { publishURL?: string | undefined; lang?: string | undefined }): Data {
  const { publishURL = "", lang = "" } = settings;
  const tag = lang.replace("_", "-");
  const usable = {
    ...settings,
    publishURL: /^https?:\/\//i.test(publishURL) && URL.canParse(publishURL) ? publishURL : undefined,
    lang: /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.test(tag) ? tag : undefined,
  };
  return Object.fromEntries(Object.entries(usable).filter(([, value]) => value !== undefined && value !== ""));
}

/** The extension that keeps the feeds and listings of a reader's `formerUrls`. */
export const FORMER_URLS = "@kitchensink/ext-markdown/former-urls";

/** The `languages` setting, for a site that has several. The default language comes first. */
export function usableLanguages(entries: readonly (readonly [code: string, settings: Data])[]): Data | undefined {
  const areTags = entries.every(([code]) => /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.test(code));
  return entries.length > 1 && areTags ? Object.fromEntries(entries) : undefined;
}

/** The `taxonomies` setting. Tags and categories are our topics, so only the others are declared. */
export function usableTaxonomies(names: readonly string[]): Data | undefined {
  const others = names.filter(
    (name) => /^[a-z][\w-]*$/i.test(name) && !/^(?:tags|categories|topics|hashtags)$/i.test(name),
  );
  return others.length > 0 ? Object.fromEntries(others.map((name) => [name, {}])) : undefined;
}
