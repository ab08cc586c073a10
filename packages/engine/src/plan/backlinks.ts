import { type Article, byDateThenPath } from "@kitchensink/core";
import type { LinkResolver } from "./link-resolver.ts";
import { type ArticleEntry, type Entry, type MountContents, originOf } from "./mount-contents.ts";

/** The sources that an article's prose, its sections' markup and its cover lead to. */
function linkedFrom(from: ArticleEntry, links: LinkResolver, siteUrl: string): Set<Entry | undefined> {
  const { facts, imageLink } = from.article;
  const origin = originOf(from);
  const written = [...facts.linkUrls, ...facts.images.map(({ url }) => url), ...(imageLink ? [imageLink] : [])];
  const ownLinks = written.map((link) => (link.startsWith(`${siteUrl}/`) ? link.slice(siteUrl.length) : link));
  return new Set([...from.linked, ...ownLinks.map((link) => links.resolve(link, origin).entry)]);
}

/** For the path of each source, the other articles that link to it. `siteUrl` is empty, or has no final slash. */
export function findBacklinks(
  contents: readonly MountContents[],
  links: LinkResolver,
  siteUrl: string,
): Map<string, Article[]> {
  const backlinks = new Map<string, Article[]>();
  const written = contents.flatMap(({ articles }) => articles).filter(({ article }) => !article.untranslated);
  const entries = written.sort((a, b) => byDateThenPath(a.article, b.article));
  for (const from of entries) {
    for (const to of linkedFrom(from, links, siteUrl)) {
      if (!to || to.record.source === from.record.source) continue;
      const known = backlinks.get(to.record.source);
      if (known) known.push(from.article);
      else backlinks.set(to.record.source, [from.article]);
    }
  }
  return backlinks;
}
