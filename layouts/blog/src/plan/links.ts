import { type Article, isHtml, type Reference, url } from "@kitchensink/core";

/** It starts with a scheme, a slash or `#`, so no source file is meant by it. */
const SELF_CONTAINED = /^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i;

export function isSelfContained(link: string): boolean {
  return SELF_CONTAINED.test(link);
}

/** As much of an article as says where its links lead. */
export type Linking = Pick<Article, "url" | "facts" | "flow">;

/** For a renderer's props. Links are then followed only in a build that makes its target. */
export function linkingOf({ url, facts, flow }: Article): Linking {
  return { url, facts, flow: flow.filter((item) => isHtml(item) && item.references) };
}

/** The source that a link or an image in an article's prose names, if it names one. */
export function referenceIn({ flow }: Linking, written: string): Reference | undefined {
  const key = url(written);
  for (const item of flow) {
    if (isHtml(item) && item.references && Object.hasOwn(item.references, key))
      return item.references[key] ?? undefined;
  }
  return undefined;
}

/** Where a link in an article leads, as a destination or a full URL, so that another page can use it. */
export function destinationOf(article: Linking, written: string): string {
  if (isSelfContained(written)) return written;
  const reference = referenceIn(article, written);
  if (reference) return reference.url.slice(url("/").length - 1);
  const { pathname, search, hash } = new URL(written, `https://site.invalid${article.url}`);
  return pathname + search + hash;
}
