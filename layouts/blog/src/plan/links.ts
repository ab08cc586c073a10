import { type Article, parseReference, type Site } from "@kitchensink/core";

/** It starts with a scheme, a slash or `#`, so it means the same on every page of data. */
const SELF_CONTAINED = /^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i;

function isSelfContained(link: string): boolean {
  return SELF_CONTAINED.test(link) && parseReference(link) === link;
}

/** Where a link or an image in an article leads, as a destination or a full URL. */
export function destinationOf(link: string, article: Article, site: Site): string {
  return isSelfContained(link) ? link : site.resolve(link, article);
}

/** An article's facts, with where its links lead, for a renderer's props. */
export interface Linking extends Pick<Article, "url" | "facts"> {
  /** The destination of each link and image that leads elsewhere than it reads. Most articles have none. */
  readonly resolved: ReadonlyMap<string, string> | undefined;
}

const NO_LINKS: readonly string[] = [];

/** A server plans again at each save, and the facts of the other articles stay the very objects that they were. */
const linksToResolve = new WeakMap<Article["facts"], readonly string[]>();

function findLinksToResolve(facts: Article["facts"]): readonly string[] {
  const links = facts.linkUrls.filter((link) => !isSelfContained(link));
  for (const { url } of facts.images) if (!isSelfContained(url)) links.push(url);
  const kept = links.length > 0 ? links : NO_LINKS;
  linksToResolve.set(facts, kept);
  return kept;
}

export function linkingOf(article: Article, site: Site): Linking {
  const { url, facts } = article;
  let resolved: Map<string, string> | undefined;
  for (const link of linksToResolve.get(facts) ?? findLinksToResolve(facts)) {
    const destination = site.resolve(link, article);
    if (destination !== link) resolved = (resolved ?? new Map()).set(link, destination);
  }
  return { url, facts, resolved };
}

export function destinationIn({ resolved }: Linking, link: string): string {
  return resolved?.get(link) ?? link;
}
