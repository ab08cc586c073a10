import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { page, project } from "./project.ts";

const BLOG = { "a.md": page("", "Public."), "draft.md": page("draft: true") };

test("a preview with drafts is never read as source, wherever it is moved", async () => {
  const site = project(BLOG);
  expect((await site.build({ drafts: true, outDir: "preview" })).leaks).toContain("draft.html");
  await site.build({ drafts: true });
  renameSync(join(site.srcDir, "www"), join(site.srcDir, "www.old"));
  const { leaks, files, said } = await site.build();
  expect(leaks).toEqual([]);
  expect(files.filter((file) => /^(?:preview|www)/.test(file))).toEqual([]);
  expect(said).toContain(
    "notice: folders that an earlier build wrote are not read as source: preview/, www.old/ (2 in all)",
  );
  expect(await site.why("preview/draft.html")).toBe("folders that an earlier build wrote are not read as source");
});

test("the drafts of a preview go at the next build, even where it was moved and its manifest is lost", async () => {
  const site = project(BLOG);
  await site.build({ drafts: true, outDir: "preview" });
  renameSync(join(site.srcDir, "preview"), join(site.srcDir, "www"));
  expect((await site.build()).leaks).toEqual([]);
});

test.each([
  ["the blog", ["json/paths.json", "json/filecounts.json"]],
  ["the docs layout", ["theme/icon.svg", "theme/script.js", "theme/style.css"]],
  ["any layout", ["sitemap.txt", "sitemap.xml", "index.html"]],
])("an output folder of %s that has no marker, as release 1.0 left it, is known by its files", async (_, signs) => {
  const old = Object.fromEntries(signs.map((file) => [`preview/${file}`, "{}"]));
  const site = project({ ...BLOG, ...old, "preview/draft.html": page("").slice(-16), "preview/images/a.gif": "x" });
  expect((await site.build()).files.filter((file) => file.startsWith("preview"))).toEqual([]);
});

test("an earlier output that the site includes is published", async () => {
  const site = project({ "a.md": "Text." }, { include: ["v1"] });
  await site.build({ outDir: "v1" });
  const { files, said } = await site.build();
  expect(files).toContain("v1/a.html");
  expect(said).toEqual([]);
});

test.each([
  ["docs", { "docs/guide.md": "Guide." }],
  ["static", { "static/cv.pdf": "CV" }],
  ["public", { "public/cv.pdf": "CV", "eleventy.config.js": "" }],
  ["files", { "files/cv.pdf": "CV" }],
])("a build into %s/ warns of the sources there, and --clean refuses", async (outDir, files) => {
  const [source] = Object.keys(files);
  const site = project({ "a.md": "Text.", ...files });
  const warning = `warning: sources in the output folder are not built: ${source}`;
  expect((await site.build({ outDir })).said).toEqual([warning]);
  expect((await site.build({ outDir })).said).toEqual([warning]);
  const cleaned = await site.build({ outDir, clean: true });
  expect(cleaned.said).toContainEqual(expect.stringMatching(/^error: --clean refuses .*holds sources/));
  expect(site.has(source)).toBe(true);
  // They are still the site's when it is built elsewhere, and the outputs around them are not.
  const elsewhere = (await site.build()).files;
  expect(elsewhere.filter((file) => /guide\.html|cv\.pdf/.test(file))).toHaveLength(1);
  expect(elsewhere.filter((file) => file.endsWith("atom.xml"))).toEqual(["atom.xml"]);
});

test("--clean refuses a folder that holds the configuration", async () => {
  const site = project({ "a.md": "Text.", "conf/site.json": '{ "search": false }' });
  const flags = { outDir: "conf", config: { file: join(site.srcDir, "conf/site.json") } };
  await site.build(flags);
  expect((await site.build({ ...flags, clean: true })).ok).toBe(false);
  expect(site.has("conf/site.json")).toBe(true);
});

test("--clean refuses an article that came later, and removes other strays", async () => {
  const site = project({ "a.md": "Text." });
  await site.build();
  site.edit({ "www/stray.html": "", "www/late.md": "Mine." });
  expect((await site.build({ clean: true })).ok).toBe(false);
  site.edit({ "www/late.md": null });
  expect((await site.build({ clean: true })).files).not.toContain("stray.html");
});

test("no output replaces a source", async () => {
  const site = project({ "a.md": "Text.", "static/a.html": "Mine." });
  const { said, outputs } = await site.build({ outDir: "static" });
  expect(said).toEqual(["error: outputs would replace sources in static: a.html"]);
  expect(outputs).toEqual({ "a.html": "Mine." });
});
