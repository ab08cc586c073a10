import {
  API_VERSION,
  absoluteUrl,
  deferred,
  defineExtension,
  defineRenderer,
  type Extension,
  escapeHtml,
  type IndexEntry,
  isPage,
  pure,
  type Site,
  shared,
  type Target,
  type TargetKind,
} from "@kitchensink/core";

/** The protocol's bound for one file. */
const MAX_URLS = 50_000;

/** HTML that is only passed through, such as a search engine's proof of ownership, is no page of the site's. */
const PASSED_THROUGH: ReadonlySet<string> = new Set<TargetKind>([
  "html",
  "static",
  "root",
  "raw",
  "generated",
  "dataset",
  "asset",
]);

const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const TextSitemap = defineRenderer("text", (urls: readonly string[]) =>
  urls.map((url) => `${absoluteUrl(url)}\n`).join(""),
);

const location = (url: string): string => `<loc>${escapeHtml(absoluteUrl(url))}</loc>`;

interface ListedPages {
  readonly urls: readonly string[];
  /** For each of `urls`, when its page last changed. It is empty where that is not known. */
  readonly dates: readonly string[];
}

const XmlSitemap = defineRenderer("xml", ({ urls, dates }: ListedPages) => {
  const lines = urls.map(
    (url, index) => `<url>${location(url)}${dates[index] && `<lastmod>${dates[index]}</lastmod>`}</url>\n`,
  );
  return `${DECLARATION}\n<urlset ${NAMESPACE}>\n${lines.join("")}</urlset>\n`;
});

const SitemapIndex = defineRenderer("index", (parts: readonly string[]) => {
  const lines = parts.map((url) => `<sitemap>${location(url)}</sitemap>\n`);
  return `${DECLARATION}\n<sitemapindex ${NAMESPACE}>\n${lines.join("")}</sitemapindex>\n`;
});

function isListed({ destination, summary }: IndexEntry): boolean {
  return !summary.unlisted && !PASSED_THROUGH.has(summary.kind ?? "") && isPage(destination);
}

function sitemapTarget(destination: string, productionRule: Target["productionRule"]): Target {
  return { destination, productionRule, summary: { kind: "sitemap" }, fallback: true };
}

function sitemapTargets(entries: readonly IndexEntry[], site: Site): Target[] {
  const translated = site.all.filter(({ translations }) => translations.length > 0);
  const standIns = translated.flatMap(({ translations }) => translations.filter(({ untranslated }) => untranslated));
  const leftOut = new Set([...site.all.filter(({ sitemap }) => sitemap === false), ...standIns].map(({ url }) => url));
  const updates = new Map(site.all.filter(({ updated }) => updated).map(({ url, updated }) => [url, updated?.instant]));
  const pages = entries.filter((entry) => isListed(entry) && !leftOut.has(entry.destination));
  const lastChange = ({ destination, summary: { date = "" } }: IndexEntry): string => {
    const updated = updates.get(destination) ?? "";
    return updated > date ? updated : date;
  };

  const parts = Math.max(1, Math.ceil(pages.length / MAX_URLS));
  const xmlUrls = Array.from({ length: parts }, (_, part) => (parts > 1 ? `/sitemap-${part + 1}.xml` : "/sitemap.xml"));
  const files = xmlUrls.flatMap((xmlUrl, part) => {
    const share = pages.slice(part * MAX_URLS, (part + 1) * MAX_URLS);
    const urls = shared(share.map(({ destination }) => destination));
    return [
      sitemapTarget(part > 0 ? `/sitemap-${part + 1}.txt` : "/sitemap.txt", TextSitemap(urls)),
      sitemapTarget(
        xmlUrl,
        deferred(() => XmlSitemap({ urls, dates: share.map(lastChange) })),
      ),
    ];
  });
  return parts > 1 ? [...files, sitemapTarget("/sitemap.xml", SitemapIndex(xmlUrls))] : files;
}

/** Lists the pages of every mount in `/sitemap.txt` and `/sitemap.xml`. */
const sitemap: Extension = defineExtension({
  name: "sitemap",
  apiVersion: API_VERSION,
  renderers: [TextSitemap, XmlSitemap, SitemapIndex],
  indexTargets(entries, site) {
    if (!site.settings.publishURL) {
      site.report({
        severity: "notice",
        message: 'feeds and sitemaps need full URLs, and the site has no "publishURL"',
        hint: 'set it in the configuration, as in "publishURL": "https://example.org/", or give --publishURL',
      });
    }
    return sitemapTargets(entries, site);
  },
});

export default pure(sitemap);
