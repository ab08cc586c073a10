const MAY_BE_TEMPLATE = /\.(?:html?|xml|atom|rss|json|txt|css|scss|sass|js|webmanifest)$/i;
const TEMPLATE_LANGUAGE = /\.(?:njk|liquid|hbs|ejs|pug|webc|11ty\.[cm]?js)$/i;

/** HTML under front matter is a page, unless it loops over the site's pages, as a home page or an archive does. */
export function roleOf(path: string, read: (limit?: number) => Uint8Array | undefined): "file" | "page" | "template" {
  if (TEMPLATE_LANGUAGE.test(path)) return "template";
  if (!MAY_BE_TEMPLATE.test(path)) return "file";
  if (!/^(?:---|\+\+\+)[ \t]*\r?\n/.test(new TextDecoder().decode(read(64)))) return "file";
  if (!/\.html?$/i.test(path)) return "template";
  return path.includes("_posts/") || !/\{%-?\s*(?:for|include)\b/.test(new TextDecoder().decode(read()))
    ? "page"
    : "template";
}
