import { decodeText } from "@kitchensink/core";

const MAY_BE_TEMPLATE = /\.(?:html?|xml|atom|rss|json|txt|css|scss|sass|js|webmanifest)$/i;
const OTHER_LANGUAGE = /\.(?:hbs|ejs|pug|webc|11ty\.[cm]?js)$/i;
const LIQUID_OR_NUNJUCKS = /\.(?:njk|liquid)$/i;
const LOOPS_OVER_PAGES =
  /\{%-?\s*(?:(?:for|assign|set)\b[^%]*\b(?:site\.(?!data\b)|paginator\.|collections\b)|extends\b)|^\s*(?:const )?pagination\s*[:=]/m;
const MAKES_OTHER_FILE = /^permalink\s*:.*\.(?!html?\b)[a-z]+["']?\s*$/m;

/**
 * What a file of a Jekyll or an Eleventy site is.
 * - `page`: HTML that stands by itself, and becomes an article.
 * - `listing`: a template over the site's pages, such as a home page or a feed.
 * - `template`: any other, such as a stylesheet.
 */
export type Role = "file" | "page" | "listing" | "template";

export function roleOf(path: string, read: (limit?: number) => Uint8Array | undefined): Role {
  if (OTHER_LANGUAGE.test(path)) return "template";
  const textOf = (limit?: number): string => decodeText(read(limit) ?? new Uint8Array()).text;
  const isLiquid = LIQUID_OR_NUNJUCKS.test(path);
  if (!isLiquid && !MAY_BE_TEMPLATE.test(path)) return "file";
  if (!isLiquid && !/^(?:---|\+\+\+)[ \t]*\n/.test(textOf(64))) return "file";
  const output = path.replace(LIQUID_OR_NUNJUCKS, "");
  if (/\.(?:xml|atom|rss|json)$/i.test(output)) return "listing";
  if (/\.(?!html?$)\w+$/i.test(output)) return "template";
  if (path.includes("_posts/")) return "page";
  const text = textOf();
  return LOOPS_OVER_PAGES.test(text) || MAKES_OTHER_FILE.test(text) ? "listing" : "page";
}
