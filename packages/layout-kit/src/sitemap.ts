import {
  API_VERSION,
  absoluteUrl,
  defineExtension,
  defineRenderer,
  type Extension,
  escapeHtml,
  fromIndex,
  type IndexEntry,
  isPage,
  pure,
  type Target,
} from "@kitchensink/core";

/** The protocol's bound for one file. */
const MAX_URLS = 50_000;

/** HTML that is only passed through, such as a search engine's proof of ownership, is no page of the site's. */
const PASSED_THROUGH = new Set(["html", "static", "root", "raw", "generated", "dataset", "asset"]);

const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

// Pages come as the lines of one text, which is far quicker to hash than a list of them.
const linesOf = (text: string): string[] => (text ? text.split("\n") : []);

const TextSitemap = defineRenderer("text", (urls: string) =>
  linesOf(urls)
    .map((url) => `${absoluteUrl(url)}\n`)
    .join(""),
);

const location = (url: string): string => `<loc>${escapeHtml(absoluteUrl(url))}</loc>`;

const XmlSitemap = defineRenderer("xml", (pages: { readonly urls: string; readonly dates: string }) => {
  const dates = pages.dates.split("\n");
  const lines = linesOf(pages.urls).map(
    (url, index) => `<url>${location(url)}${dates[index] && `<lastmod>${dates[index]}</lastmod>`}</url>\n`,
  );
  return `${DECLARATION}\n<urlset ${NAMESPACE}>\n${lines.join("")}</urlset>\n`;
});

const SitemapIndex = defineRenderer("index", (parts: readonly string[]) => {
  const lines = parts.map((url) => `<sitemap>${location(url)}</sitemap>\n`);
  return `${DECLARATION}\n<sitemapindex ${NAMESPACE}>\n${lines.join("")}</sitemapindex>\n`;
});

function listedPages(entries: readonly IndexEntry[]): IndexEntry[] {
  return entries.filter(
    ({ destination, summary }) => !summary.unlisted && !PASSED_THROUGH.has(summary.kind ?? "") && isPage(destination),
  );
}

function urlsOf(pages: readonly IndexEntry[]): string {
  return pages.map(({ destination }) => destination).join("\n");
}

function sitemapTarget(destination: string, productionRule: Target["productionRule"]): Target {
  return { destination, productionRule, summary: { kind: "sitemap" }, fallback: true };
}

/** The `part`th of `parts` equal shares of the pages. */
function xmlShare(destination: string, part: number, parts: number): Target {
  const rule = fromIndex((entries) => {
    const pages = listedPages(entries);
    const size = Math.ceil(pages.length / parts);
    const share = pages.slice(part * size, (part + 1) * size);
    return XmlSitemap({ urls: urlsOf(share), dates: share.map(({ summary }) => summary.date ?? "").join("\n") });
  });
  return sitemapTarget(destination, rule);
}

function xmlTargets(articles: number): Target[] {
  // URLs are declared before the pages are known, so leave room for as many listings as there are articles.
  const parts = Math.ceil((articles * 2) / MAX_URLS);
  if (parts <= 1) return [xmlShare("/sitemap.xml", 0, 1)];
  const shares = Array.from({ length: parts }, (_, part) => xmlShare(`/sitemap-${part + 1}.xml`, part, parts));
  return [sitemapTarget("/sitemap.xml", SitemapIndex(shares.map(({ destination }) => destination))), ...shares];
}

/** Lists the pages of every mount in `/sitemap.txt` and `/sitemap.xml`. */
const sitemap: Extension = defineExtension({
  name: "sitemap",
  apiVersion: API_VERSION,
  renderers: [TextSitemap, XmlSitemap, SitemapIndex],
  siteTargets(_prefix, site) {
    if (!site.isRoot) return [];
    const text = fromIndex((entries) => TextSitemap(urlsOf(listedPages(entries))));
    return [sitemapTarget("/sitemap.txt", text), ...xmlTargets(site.articles.length)];
  },
});

export default pure(sitemap);
