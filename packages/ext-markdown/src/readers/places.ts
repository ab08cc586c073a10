import { posix } from "node:path";
import type { Withholding } from "@kitchensink/core";

const WEB_FILE =
  /^[^/.][^/]*\.(?:html?|xml|txt|json|css|js|webmanifest|pdf|ico|png|jpe?g|gif|svg|webp|avif|mp[34]|asc)$/i;

/** Other generators publish a file where it is. We sort top-level files by kind, and take `static/` as the root. */
export function inPlace(path: string): string {
  return WEB_FILE.test(path) || /^static\/(?!.*\.md$)/.test(path) ? `static/${path}` : path;
}

/** A folder as a configuration writes it, made fit to start paths with: empty, or ending in `/`. */
export function asPrefix(folder: string | undefined): string {
  return posix.normalize(`./${folder ?? ""}/`).replace(/^\.\/$/, "");
}

/** For the files of the former theme. */
export const THEME: Withholding = {
  reason: "the former theme and its templates are not used",
  hint: "the site gets our layout; change its look with a stylesheet, or write a layout",
  severity: "notice",
};

/** For a file that lies outside the folders that the generator reads. */
export function outsideContent(generator: string, folders: readonly string[]): Withholding {
  return { reason: `${generator} publishes only what is in ${folders.join(" and ")}` };
}

/** Our own articles, in the top folder, mark a site as ours. */
export function lacksOurArticles(paths: readonly string[]): boolean {
  return paths.some((path) => path.includes("_posts/")) || !paths.some((path) => /^[^/]*\.cmark$/i.test(path));
}

/** The folders around a path, from the top down: `""`, `"a/"`, `"a/b/"`. */
export function foldersAround(path: string): string[] {
  return ["", ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))];
}
