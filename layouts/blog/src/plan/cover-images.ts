import { posix } from "node:path";
import { type Article, decodePath, type Site, type SiteFile } from "@kitchensink/core";
import { imageAttributes } from "@kitchensink/ext-images";
import { destinationOf, isSelfContained } from "./links.ts";

const fileIndexes = new WeakMap<Site, Map<string, SiteFile>>();

/** By its source, or by its decoded URL. Only the second starts with a slash. */
function findFile(site: Site, name: string): SiteFile | undefined {
  const namesOf = ({ source, url }: SiteFile): string[] => (url ? [source.normalize("NFC"), decodePath(url)] : []);
  const index = fileIndexes.get(site) ?? new Map(site.files.flatMap((file) => namesOf(file).map((key) => [key, file])));
  fileIndexes.set(site, index);
  return index.get(name.normalize("NFC"));
}

/** An article's `imageLink` as a destination or a full URL. Like a link in prose, it may name a source file. */
export function coverImage(article: Article, site: Site): string | undefined {
  const written = article.imageLink;
  if (!written || isSelfContained(written)) return written || undefined;
  const path = decodePath(written);
  const source = path.startsWith("@/") ? path.slice(2) : posix.join(posix.dirname(article.source), path);
  return findFile(site, source)?.url ?? destinationOf(article, written);
}

/** The `srcset` of an image's resized copies, where it has any. */
export function smallerCopies(destination: string, site: Site): string | undefined {
  const file = findFile(site, decodePath(destination));
  return file && imageAttributes(file).srcset;
}
