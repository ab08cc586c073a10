import { assetUrl } from "@kitchensink/layout-kit";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";
import { textsOf } from "./xml.ts";

const extensions = ["assets", "sitemap", "aliases"].map((name) => `@kitchensink/layout-kit/${name}`);
const config = { publishURL: "https://example.org/blog/" };
const moved = (...aliases: string[]) =>
  `=base:build-info.json\n${JSON.stringify({ aliases })}\n=base:preamble.json\n{"title": "A", "date": "2026-03-01"}\n`;

test.each([
  ["PHOTO.JPG", "/images/PHOTO.JPG"],
  ["100% done.png", "/images/100%25%20done.png"],
  ["a.mp4", "/videos/a.mp4"],
  ["a.flac", "/audios/a.flac"],
  ["a.pdf", "/docs/a.pdf"],
  ["a.woff2", "/webfonts/a.woff2"],
  ["a.csv", "/raw/a.csv"],
  ["a.html", "/a.html"],
  ["robots.txt", "/robots.txt"],
  ["trip/a.png", "/trip/a.png"],
  ["static/a.png", "/a.png"],
  ["a.unknown", undefined],
])("%s is published at %s", (path, url) => {
  expect(assetUrl(path)).toBe(url);
});

test("root files and static/ are copied, and other dot-names are not", async () => {
  const published = ["CNAME", ".nojekyll", ".well-known/security.txt", "static/a.cmark"];
  const files = Object.fromEntries([...published, ".env", "static/.DS_Store"].map((path) => [path, path]));
  const site = await buildSite({ files, extensions: [extensions[0]] });
  expect(site.urls).toEqual(["/.nojekyll", "/.well-known/security.txt", "/CNAME", "/a.cmark"]);
  expect(site.text("/a.cmark")).toBe("static/a.cmark");
});

test("an alias redirects under the base path, and the page's own URL is ignored", async () => {
  const site = await buildSite({
    files: { "a.cmark": moved("/old", "old/", "/2020/b.html", "/a.html") },
    extensions,
    config,
  });
  expect(site.diagnostics).toEqual([]);
  for (const url of ["/old/", "/2020/b.html"]) expect(site.text(url)).toContain('content="0; url=/blog/a.html"');
  expect(site.text("/a.html")).not.toContain("refresh");
});

test.each(["../out.html", "/a/%2e%2e/%2e%2e/b", "https://example.net/a"])(
  "the alias %s is an error in its file",
  async (alias) => {
    const { ok, diagnostics } = await buildSite({ files: { "a.cmark": moved(alias) }, extensions, config });
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining(alias), location: { file: "a.cmark" } }]);
  },
);

test("sitemaps list pages, but no redirect and no HTML that is passed through", async () => {
  const site = await buildSite({ files: { "R&D.cmark": moved("/old"), "proof.html": "x" }, extensions, config });
  expect(site.text("/sitemap.txt")).toBe("https://example.org/blog/R%26D.html\n");
  expect(textsOf(site.text("/sitemap.xml"), "url/loc")).toEqual(["https://example.org/blog/R%26D.html"]);
  expect(textsOf(site.text("/sitemap.xml"), "url/lastmod")[0]).toMatch(/^2026-03-01/);
});
