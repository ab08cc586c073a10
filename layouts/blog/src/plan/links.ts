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

export function linkingOf(article: Article, site: Site): Linking {
  const { url, facts } = article;
  if (facts.images.length === 0 && facts.linkUrls.every(isSelfContained)) return { url, facts, resolved: undefined };
  const resolved = new Map<string, string>();
  for (const link of [...facts.linkUrls, ...facts.images.map((image) => image.url)]) {
    const destination = destinationOf(link, article, site);
    if (destination !== link) resolved.set(link, destination);
  }
  return { url, facts, resolved: resolved.size > 0 ? resolved : undefined };
}

export function destinationIn({ resolved }: Linking, link: string): string {
  return resolved?.get(link) ?? link;
}
