import { decodePath, htmlToText, scanTags } from "@kitchensink/core";
import { type BuiltSite, buildSite, type SiteSpec, type TestSite, withSite } from "@kitchensink/testing";
import { SaxesParser } from "saxes";
import { defaultPlugins } from "../../apps/cli/src/site/default-plugins.ts";

export const defaults = defaultPlugins("blog");

type OwnPlugins = Pick<SiteSpec, "layout" | "extensions">;

/** A blog with the command's own plugins. Search is slow to index, so it is off unless a test asks. */
function blog(files: SiteSpec["files"], config: object, own: OwnPlugins): SiteSpec {
  return {
    files,
    layout: own.layout ?? defaults.layout,
    extensions: [...defaults.extensions, ...(own.extensions ?? [])],
    config: { title: "Site", publishURL: "https://example.org/", search: false, ...config },
  };
}

export const build = (files: SiteSpec["files"], config = {}, own: OwnPlugins = {}) =>
  buildSite(blog(files, config, own));

export function withBlog<Result>(
  files: SiteSpec["files"],
  use: (site: TestSite) => Promise<Result>,
  config = {},
  own: OwnPlugins = {},
) {
  return withSite(blog(files, config, own), use);
}

/** A section's text. Data is written as JSON. */
export function section(header: string, body: unknown) {
  return `=${header}\n${typeof body === "string" ? body : JSON.stringify(body)}\n\n`;
}

export function article({ title = "Title", date = "2026-03-01", topics = [] as unknown, text = "Text." } = {}) {
  return (
    section("base:preamble.json", { title, date }) +
    section("base:topic.json", { topics }) +
    section("base:main-content.cmark", text)
  );
}

/** Each error and warning on a line: `error a.cmark:2:7 message (hint)`. */
export function faults({ diagnostics }: Pick<BuiltSite, "diagnostics">, file?: string) {
  return diagnostics
    .filter(({ severity, location }) => severity !== "notice" && (!file || location?.file === file))
    .map(({ severity, location, message, hint }) => {
      const place = [location?.file, location?.line, location?.column].filter(Boolean).join(":");
      return `${severity} ${place} ${message} (${hint})`;
    });
}

/** The values of an attribute, decoded. */
export function attributes(html: string, name: string, tag?: string) {
  return scanTags(html)
    .filter((found) => !tag || found.name === tag)
    .flatMap((found) => found.attributes.filter((attribute) => attribute.name === name).map(({ value }) => value));
}

/** The content of a `<meta>`, by its name or its property. */
export function metaOf(page: string, key: string) {
  const tag = scanTags(page).find(({ name, attributes }) => name === "meta" && attributes[0].value === key);
  return tag?.attributes.find(({ name }) => name === "content")?.value;
}

export function contentOf(page: string) {
  return [...page.matchAll(/<section class="main-section">(.*?)<\/section>/gs)]
    .map(([, html]) => html.trim())
    .join("\n");
}

export function headingOf(page: string) {
  return htmlToText(/<h1.*?<\/h1>/s.exec(page)?.[0] ?? "");
}

/** The links of all pages that are not encoded, or that lead to no output of a site published at `base`. */
export function brokenLinks(site: BuiltSite, base = "https://example.org/") {
  const root = new URL(base);
  return site.urls
    .filter((url) => url.endsWith(".html"))
    .flatMap((url) => {
      const html = site.text(url);
      return [...attributes(html, "href"), ...attributes(html, "src")]
        .filter((link) => {
          const { origin, pathname } = new URL(link, new URL(url.slice(1), root));
          if (origin !== root.origin) return false;
          const isEncoded = !/[^!-~]|%(?![\dA-F]{2})/.test(link);
          return (
            !isEncoded || !pathname.startsWith(root.pathname) || !site.has(pathname.slice(root.pathname.length - 1))
          );
        })
        .map((link) => `${decodePath(url)}: ${link}`);
    });
}

/** The texts of the elements with this name. It throws where the XML is not well formed. */
export function xmlTexts(xml: string, name: string) {
  const texts: string[] = [];
  let text = "";
  const parser = new SaxesParser();
  const add = (piece: string) => {
    text += piece;
  };
  parser.on("text", add);
  parser.on("cdata", add);
  parser.on("opentag", () => {
    text = "";
  });
  parser.on("closetag", (tag) => tag.name === name && texts.push(text));
  parser.write(xml).close();
  return texts;
}

/** The markup of each entry, as a reader of each of the three feeds gets it. */
export function feedContents(site: BuiltSite) {
  return {
    atom: xmlTexts(site.text("/atom.xml"), "content").join("\n"),
    rss: xmlTexts(site.text("/rss.xml"), "content:encoded").join("\n"),
    json: JSON.parse(site.text("/feed.json"))
      .items.map((item) => item.content_html)
      .join("\n"),
  };
}
