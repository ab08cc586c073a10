import {
  API_VERSION,
  type Article,
  absoluteUrl,
  type Counterpart,
  type Diagnostic,
  defineExtension,
  defineRenderer,
  type Extension,
  escapeHtml,
  type FlowItem,
  pure,
  rawHtml,
  type Site,
  settings,
  url,
} from "@kitchensink/core";
import { textDirection } from "../language/direction.ts";
import { languageTag } from "../language/locale.ts";
import { word } from "../language/words.ts";
import { Redirect } from "../page/redirect.tsx";
import { languagesOf, movedUnderCode, ownMount, partsFor } from "./related-mounts.ts";

const Notice = defineRenderer("notice", ({ text, link }: { text: string; link?: { text: string; url: string } }) => (
  <div
    class="edition-notice"
    lang={languageTag(settings().lang)}
    dir={textDirection(settings().lang)}
    data-pagefind-ignore
  >
    <p>
      {text} {link && <a href={url(link.url)}>{link.text}</a>}
    </p>
  </div>
));

/** A page names itself among its translations too, or search engines ignore the others. */
function alternates(article: Article, site: Site): FlowItem[] {
  const others = article.translations.filter(({ untranslated }) => !untranslated);
  if (others.length === 0 || article.canonical) return [];
  const own = { prefix: site.prefix, lang: site.settings.lang, url: article.url };
  const pages: Pick<Counterpart, "prefix" | "lang" | "url">[] = [own, ...others];
  const defaultPrefix = site.derive(languagesOf, () => languagesOf(ownMount(site), site.mounts))[0]?.prefix;
  const tag = (lang: string, destination: string): string =>
    `<link rel="alternate" hreflang="${escapeHtml(lang)}" href="${escapeHtml(absoluteUrl(destination))}"/>`;
  const tags = pages.map((page) => tag(languageTag(page.lang), page.url));
  const fallback = pages.find(({ prefix }) => prefix === defaultPrefix);
  return [rawHtml([...tags, fallback ? tag("x-default", fallback.url) : ""].join(""))];
}

function notices(article: Article, site: Site): FlowItem[] {
  const { version = "", versionOf } = site.derive(ownMount, () => ownMount(site));
  const found = article.untranslated ? [Notice({ text: word("untranslatedNotice") })] : [];
  if (!versionOf) return found;
  const current = article.versions.find(({ prefix }) => prefix === versionOf)?.url ?? versionOf;
  const link = { text: word("seeLatestVersion"), url: current };
  return [Notice({ text: word("oldVersionNotice", undefined, { version }), link }), ...found];
}

/** Search stays within the reader's language, and within the version that is being read. */
function searchScope(site: Site): FlowItem[] {
  if (!site.mounts.some(({ language, versionOf }) => language ?? versionOf)) return [];
  const own = ownMount(site);
  const prefixes = partsFor(own, site.mounts).map(({ prefix }) => (prefix === own.versionOf ? own.prefix : prefix));
  return [rawHtml(`<meta name="ks:search-mounts" content="${escapeHtml(prefixes.join(" "))}"/>`)];
}

function missingTranslations(site: Site): Diagnostic[] {
  const [original] = languagesOf(ownMount(site), site.mounts);
  if (!original || original.prefix === site.prefix) return [];
  const articles = site.all.filter(({ prefix }) => prefix === original.prefix);
  const isHere = ({ prefix, untranslated }: Counterpart): boolean => prefix === site.prefix && !untranslated;
  const missing = articles.filter(({ translations }) => !translations.some(isHere)).map(({ source }) => source);
  const message = `${site.prefix} has no translation of ${missing.length} of ${articles.length} articles: ${missing.sort().join(", ")}`;
  return missing.length > 0 ? [{ severity: "notice", message }] : [];
}

/** What a site with several languages, or a manual with several versions, needs on its pages in any layout. */
const editions: Extension = defineExtension({
  name: "editions",
  apiVersion: API_VERSION,
  renderers: [Notice, Redirect],
  slots: (site) => ({ head: searchScope(site) }),
  articleSlots(article, site) {
    if (site.mounts.length === 1) return undefined;
    const [head, header] = [alternates(article, site), notices(article, site)];
    return head.length + header.length > 0 ? { head, "article-header": header } : undefined;
  },
  siteTargets(prefix, site) {
    const moved = movedUnderCode(ownMount(site), site.mounts);
    if (!moved) return [];
    const title = site.settings.title || word("home");
    const summary = { title, kind: "redirect", unlisted: true };
    return [{ destination: prefix, productionRule: Redirect({ to: moved.prefix, title }), summary }];
  },
  check: missingTranslations,
});

export default pure(editions);
