import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { readOldSite } from "../src/old-site/read-old-site.ts";
import { CONFIG, test } from "./command.ts";

const sitemap = (root: string, ...urls: string[]) =>
  `<?xml version="1.0"?><${root} xmlns="x">${urls.map((url) => `<url><loc>${url}</loc></url>`).join("\n")}</${root}>`;
const site = {
  "site/kitchen-sink.json": { ...CONFIG, publishURL: "https://example.org/notes/" },
  "site/a.md": "---\naliases: [/été/]\n---\n# A\n\n## Kept",
};

async function findings(folder, against: string) {
  const { status, stdout } = await folder.run("check", "--srcDir", "site", "--against", against, "--format", "json");
  return [status, ...JSON.parse(stdout).diagnostics.map(({ severity, message }) => `${severity}: ${message}`)];
}

test("lists the pages, feeds, files and anchors of an old output folder that would be lost", async ({ folder }) => {
  folder.write({
    ...site,
    "old/a.html": '<h1 id="menu">Menu</h1><main><h2 id="kept">Kept</h2><h2 id="gone">Gone</h2></main>',
    "old/été/index.html": "",
    "old/tags/x/index.html": "",
    "old/index.xml": "",
    "old/paper.pdf": "",
    "old/theme.css": "",
  });
  expect(await findings(folder, "old")).toEqual([
    1,
    "warning: the page /notes/a.html would lose the anchors #gone",
    "error: the URL /notes/index.xml would be lost",
    "warning: the URL /notes/paper.pdf would be lost",
    "error: the URL /notes/tags/x/ would be lost",
  ]);
});

test("follows a sitemap index to the files beside it, and minds the base path", async ({ folder }) => {
  const at = (path: string) => `https://example.org${path}`;
  folder.write({
    ...site,
    "old/sitemap.xml": sitemap("sitemapindex", at("/notes/en/sitemap.xml"), at("/notes/more.xml.gz")),
    "old/en/sitemap.xml": sitemap("urlset", at("/notes/a.html"), at("/notes/%C3%A9t%C3%A9/"), at("/notes/q&amp;a/")),
    "old/more.xml.gz": gzipSync(sitemap("urlset", `<![CDATA[${at("/a.html")}]]>`)),
  });
  expect(await findings(folder, "old/sitemap.xml")).toEqual([
    1,
    "error: the URL /notes/q&a/ would be lost",
    "error: the URL /a.html would be lost",
  ]);
});

test.for([
  ["nowhere", {}, "there is no folder or file"],
  ["old", { "old/logo.png": "" }, "holds no page"],
  ["s.xml", { "s.xml": "<urlset><url><loc>/a</loc></url>" }, "is not a whole sitemap"],
  ["s.xml", { "s.xml": sitemap("sitemapindex", "https://example.org/part.xml") }, "which is not beside it"],
] as const)("refuses to compare with %s where that proves nothing (%#)", ([path, files, message], { folder }) => {
  folder.write(files);
  expect(() => readOldSite(join(folder.path, path))).toThrow(message);
});
