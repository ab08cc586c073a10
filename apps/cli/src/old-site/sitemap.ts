import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { decodePath, decodeText, htmlToText } from "@kitchensink/core";
import type { HeldUrl } from "@kitchensink/engine";
import { WrongCall } from "../terminal/exit-status.ts";

/** The protocol's limit for one sitemap, once it is unpacked. */
const MAX_BYTES = 50 * 2 ** 20;
const LOCATION = /<loc>\s*(?:<!\[CDATA\[([^<]*?)\]\]>\s*|([^<]*))<\/loc>/g;

function textOf(file: string): string {
  try {
    const bytes = readFileSync(file);
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return decodeText(isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes).text;
  } catch (error) {
    throw new WrongCall(`"${file}" cannot be read: ${(error as Error).message}`, "save the sitemap again");
  }
}

function pathOf(location: string, file: string): string {
  // Hugo writes paths alone where its `baseURL` is `/`.
  const url = URL.parse(location, "http://site.invalid/");
  if (!url) throw new WrongCall(`"${file}" lists "${location}", which is not a URL`, "correct or remove it");
  return url.pathname;
}

/** An index names its sitemaps by URL, and any start of that URL's path may be the folder that the index is in. */
function fileBeside(index: string, path: string): string {
  const names = decodePath(path).split(/[/\\]/);
  const files = names.map((_, skipped) => join(dirname(index), ...names.slice(skipped)));
  const isOther = (file: string): boolean =>
    resolve(file) !== resolve(index) && statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  const found = names.includes("..") ? undefined : files.find(isOther);
  if (found) return found;
  throw new WrongCall(
    `"${index}" lists the sitemap ${path}, which is not beside it`,
    "save it there: nothing is fetched",
  );
}

function pathsIn(file: string, seen: Set<string>): string[] {
  if (seen.has(resolve(file))) return [];
  seen.add(resolve(file));
  const text = textOf(file).replace(/<!--[\s\S]*?(?:-->|$)/g, "");
  const root = /<(urlset|sitemapindex)[\s>]/.exec(text)?.[1];
  if (!root || !text.includes(`</${root}>`)) {
    throw new WrongCall(`"${file}" is not a whole sitemap`, "name a sitemap.xml, a sitemap index or an output folder");
  }
  const locations = [...text.matchAll(LOCATION)].map(([, raw, escaped = ""]) => raw ?? htmlToText(escaped));
  const paths = locations.map((location) => pathOf(location.trim(), file));
  return root === "urlset" ? paths : paths.flatMap((path) => pathsIn(fileBeside(file, path), seen));
}

/** The URLs of a sitemap, or of all the sitemaps that an index lists. */
export function urlsInSitemap(file: string): HeldUrl[] {
  return [...new Set(pathsIn(file, new Set()))].map((path) => ({ path, from: "host" }));
}
