import { join } from "node:path";
import { copy, defineExtension } from "@kitchensink/core";
import { openSite } from "@kitchensink/engine";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, write } from "../../packages/engine/test/site.ts";
import { article, build, defaults, xmlTexts } from "./site.ts";

test("no sitemap file holds more than 50,000 URLs, however few articles make them", async () => {
  const srcDir = scratchFolder();
  write(srcDir, { "a.cmark": article() });
  // As many as 1,100 posts with 50 tags each have.
  const tags = Array.from({ length: 55_000 }, (_, n) => `/tags/${n}.html`);
  const tagPages = defineExtension({
    name: "tag-pages",
    apiVersion: 1,
    siteTargets: () => tags.map((destination) => ({ destination, productionRule: copy(""), summary: {} })),
  });
  const data = { publishURL: "https://example.org/", extensions: [tagPages] };
  const site = await openSite({ srcDir, cacheDir: join(srcDir, ".cache"), defaults, config: { data } });
  onTestFinished(() => site.close());
  const text = async (path) => Buffer.from((await (await site.find(path)).render()).bytes).toString();

  const parts = xmlTexts(await text("/sitemap.xml"), "loc").map((url) => new URL(url).pathname);
  const inXml = await Promise.all(parts.map(async (part) => (await text(part)).match(/(?<=<loc>)[^<]+/g)));
  expect(inXml.map((urls) => urls.length)).toEqual([50_000, 5002]);
  expect(new Set(inXml.flat()).size).toBe(55_002);
  expect((await text("/sitemap.txt")) + (await text("/sitemap-2.txt"))).toBe(`${inXml.flat().join("\n")}\n`);
});

test("a site with no publishURL gets one notice that feeds and sitemaps need it", async () => {
  const files = { "a.cmark": article(), "notes/b.cmark": article() };
  const mounts = [{ at: "/notes/", source: "notes" }];
  expect((await build(files, { mounts, publishURL: undefined })).diagnostics).toMatchObject([
    { severity: "notice", message: expect.stringMatching(/feeds and sitemaps.*publishURL/) },
  ]);
  expect((await build(files, { mounts })).diagnostics).toEqual([]);
});
