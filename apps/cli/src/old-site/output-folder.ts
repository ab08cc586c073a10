import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { encodePath, scanTags } from "@kitchensink/core";
import type { HeldUrl } from "@kitchensink/engine";

const PAGE = /\.html?$/i;
const FEED = /\.(?:xml|atom|rss)$|(?:^|\/)feed\.json$/i;
/** A theme's styles, scripts and fonts, and compressed copies. No reader holds a link to these. */
const OF_THEME = /\.(?:css|[cm]?js|map|wasm|woff2?|[ot]tf|eot|gz|br|pagefind|pf_\w+)$/i;

function filesIn(folder: string, prefix = ""): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (entry.name.startsWith(".") && entry.name !== ".well-known") return [];
    if (entry.isDirectory()) return filesIn(folder, `${path}/`);
    return statSync(join(folder, path), { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

/** The ids of a page's headings. Where it has a `<main>`, those before it are the theme's. */
function headingIds(html: string): string[] {
  const tags = scanTags(html.slice(Math.max(0, html.search(/<main[\s>]/i))));
  const headings = tags.filter(({ name }) => /^h[1-6]$/.test(name));
  return headings.flatMap(({ attributes }) => attributes.find(({ name }) => name === "id")?.value || []);
}

/** The URLs that a built site answers, with the anchors of each page's headings. */
export function urlsInFolder(folder: string): HeldUrl[] {
  const files = filesIn(folder).filter((file) => !OF_THEME.test(file));
  return files.sort().map((file) => ({
    path: `/${encodePath(file)}`.replace(/\/index\.html$/, "/"),
    from: "site",
    isAsset: !PAGE.test(file) && !FEED.test(file),
    anchors: PAGE.test(file) ? headingIds(readFileSync(join(folder, file), "utf8")) : [],
  }));
}
