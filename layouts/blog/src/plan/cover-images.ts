import { posix } from "node:path";
import { type Article, decodePath, type Site } from "@kitchensink/core";
import { destinationOf, isSelfContained } from "./links.ts";

const publishedFiles = new WeakMap<Site, Map<string, string | undefined>>();

function fileUrl(site: Site, source: string): string | undefined {
  const urls = publishedFiles.get(site) ?? new Map(site.files.map((file) => [file.source.normalize("NFC"), file.url]));
  publishedFiles.set(site, urls);
  return urls.get(source.normalize("NFC"));
}

/** An article's `imageLink` as a destination or a full URL. Like a link in prose, it may name a source file. */
export function coverImage(article: Article, site: Site): string | undefined {
  const written = article.imageLink;
  if (!written || isSelfContained(written)) return written || undefined;
  const path = decodePath(written);
  const source = path.startsWith("@/") ? path.slice(2) : posix.join(posix.dirname(article.source), path);
  return fileUrl(site, source) ?? destinationOf(article, written);
}
