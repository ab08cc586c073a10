import {
  API_VERSION,
  absoluteUrl,
  defineExtension,
  type Extension,
  encodePath,
  pure,
  rawHtml,
  renderMarkup,
  type Site,
  type Target,
  url,
} from "@kitchensink/core";
import { Feed, type FeedEntry, Redirect } from "@kitchensink/layout-kit";
import { findReader } from "../readers/find-reader.ts";
import type { FormerFeed, FormerListing } from "./former-urls.ts";
import { reportUnusedTemplates } from "./templates.ts";

const FEED_ENTRIES = 50;

const destinationOf = (path: string, site: Site): string =>
  site.prefix + encodePath(path.replace(/^\/+|(?<=^|\/)index\.html$/g, ""));

async function feedTarget({ path, format, subject, articles, idOf, source }: FormerFeed, site: Site): Promise<Target> {
  const posts = articles.filter(({ status, feed }) => status === "Public" && feed !== false);
  const entries: FeedEntry[] = [];
  for (const post of posts.slice(0, FEED_ENTRIES)) {
    const { title, author, summary, flow } = post;
    const id = idOf && absoluteUrl(await idOf(post));
    entries.push({
      id,
      title,
      url: post.url,
      date: post.date?.instant,
      updated: post.updated?.instant,
      author,
      summary,
      flow,
    });
  }
  const destination = destinationOf(path, site);
  const title = [site.settings.title, subject].filter(Boolean).join(" - ") || "Feed";
  const fallbackDate = posts.findLast(({ date }) => date)?.date?.instant;
  const productionRule = Feed({
    format,
    title,
    description: title,
    url: destination,
    pageUrl: site.prefix,
    fallbackDate,
    entries,
  });
  // The site's own template for a feed outranks the layout's feed of that name.
  return { destination, productionRule, summary: { kind: "feed" }, source, fallback: source === undefined };
}

function listingTargets(
  { path, title, items, now, pages = [], source }: FormerListing,
  site: Site,
  taken: ReadonlySet<string>,
): Target[] {
  const own = destinationOf(path, site);
  const isThere = own === site.prefix || taken.has(own) || own === now;
  const to = isThere ? own : (now ?? own);
  const redirect = (destination: string): Target => ({
    destination,
    productionRule: Redirect({ to, title }),
    summary: { title, kind: "redirect", unlisted: true },
    fallback: true,
  });
  const further = pages.map((page) => redirect(destinationOf(page, site)));
  if (isThere) return further;
  if (now) return [redirect(own), ...further];
  const list = (
    <ul>
      {items.map((item) => (
        <li>
          <a href={url(item.url)}>{item.title}</a>
        </li>
      ))}
    </ul>
  );
  const productionRule = site.page({ title, url: own, flow: [rawHtml(renderMarkup(list))] });
  return [
    { destination: own, productionRule, summary: { title, kind: "listing" }, source, fallback: true },
    ...further,
  ];
}

/** Keeps the URLs of a moved site's feeds, listings and their further pages. Its reader says which those are. */
const formerUrls: Extension = defineExtension({
  name: "former-urls",
  apiVersion: API_VERSION,
  renderers: [Feed, Redirect],
  async siteTargets(_prefix, site) {
    const { reader } = (await findReader("", (path) => site.readFile(path))) ?? {};
    const isOfRoot =
      site.isRoot ||
      site.mounts.some(({ prefix, language }) => prefix === site.prefix && prefix === `/${language?.code}/`);
    if (!reader?.formerUrls || !isOfRoot || !reader.owns(site.all.map(({ source }) => source))) return [];
    const { feeds, listings, redirects = [] } = await reader.formerUrls(site);
    reportUnusedTemplates(site, reader.name, [...feeds, ...listings]);
    const taken = new Set(site.articles.map((article) => article.url));
    // A redirect is a listing that is now elsewhere. The configuration lists them for the whole site.
    const moved = (site.isRoot ? redirects : []).map(({ path, to }) => ({ path, title: to, items: [], now: to }));
    const targets = [...listings, ...moved].flatMap((listing) => listingTargets(listing, site, taken));
    for (const feed of feeds) targets.push(await feedTarget(feed, site));
    return targets;
  },
});

export default pure(formerUrls);
