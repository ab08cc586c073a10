import { type Article, parseReference, type Site } from "@kitchensink/core";

/** It starts with a scheme, a slash or `#`, so it means the same on every page of data. */
const SELF_CONTAINED = /^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i;

/** Where a link or an image in an article leads, as a destination or a full URL. */
export function destinationOf(link: string, article: Article, site: Site): string {
  return SELF_CONTAINED.test(link) && parseReference(link) === link ? link : site.resolve(link, article);
}

/** An article's facts, with where its links lead, for a renderer's props. */
export interface Linking extends Pick<Article, "url" | "facts"> {
  /** The destination of each link and image that leads elsewhere than it reads. Most articles have none. */
  readonly resolved: ReadonlyMap<string, string> | undefined;
}

export function linkingOf(article: Article, site: Site): Linking {
  const { url, facts } = article;
  let resolved: Map<string, string> | undefined;
  function add(link: string): void {
    const destination = destinationOf(link, article, site);
    if (destination !== link) resolved = (resolved ?? new Map()).set(link, destination);
  }
  for (const link of facts.linkUrls) add(link);
  for (const image of facts.images) add(image.url);
  return { url, facts, resolved };
}

export function destinationIn({ resolved }: Linking, link: string): string {
  return resolved?.get(link) ?? link;
}
