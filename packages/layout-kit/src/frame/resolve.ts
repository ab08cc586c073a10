import { type Html, isRootRelative, rawHtml, rewriteUrls, type Site, url } from "@kitchensink/core";

const HAS_NO_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?])/i;

/**
 * Where a link in the configuration leads. A path names a source, from the source folder; for an article, that is its
 * translation into the mount's language. `key` is what a warning names, where the path names nothing.
 */
export function configuredUrl(link: string, site: Site, key?: string): string {
  if (HAS_NO_PATH.test(link)) return link;
  const reference = isRootRelative(link) ? link : `@/${link.replace(/^\.\//, "")}`;
  const found = site.find(reference) ?? (isRootRelative(link) ? undefined : site.find(`@/static/${link}`));
  const rest = /[?#].*/s.exec(link)?.[0] ?? "";
  if (found?.url === undefined) {
    if (key && !isRootRelative(link)) {
      const hint = 'write a path from the source folder, or a URL that starts with "/"';
      site.report({ severity: "warning", message: `"${key}" names "${link}", which is no published source`, hint });
    }
    return isRootRelative(link) ? link : `/${link}`;
  }
  const translation = "translations" in found && found.translations.find(({ lang }) => lang === site.settings.lang);
  return (translation ? translation.url : found.url) + rest;
}

/** Markup of the configuration, with its links resolved for every page. */
export function configuredMarkup(markup: string, site: Site): Html {
  return rawHtml(rewriteUrls(markup, (link) => (HAS_NO_PATH.test(link) ? undefined : url(configuredUrl(link, site)))));
}
