import { existsSync } from "node:fs";
import { defineExtension, defineSectionType } from "@kitchensink/core";
import { buildSite, withSite } from "@kitchensink/testing";
import * as v from "valibot";
import { expect, test } from "vitest";

const article = (title: string, rest = "") => `=base:preamble.json\n{"title": "${title}"}\n\n${rest}`;

test("builds an article with CommonMark and a layout of its own", async () => {
  const site = await buildSite({ files: { "my post.cmark": article("A", "=base:main-content.cmark\n*hi*\n") } });
  expect(site.diagnostics).toEqual([]);
  expect(site.urls).toEqual(["/my%20post.html"]);
  expect(site.text("/my%20post.html")).toContain("<em>hi</em>");
});

test("takes an extension as an object", async () => {
  const recipe = defineSectionType({
    key: "recipe",
    schema: v.object({ serves: v.number() }),
    render: ({ serves }) => `Serves ${serves}`,
  });
  const site = await buildSite({
    files: { "a.cmark": article("A", '=ext:recipe.json\n{"serves": 4}\n') },
    extensions: [defineExtension({ name: "recipe", apiVersion: 1, sectionTypes: [recipe] })],
  });
  expect(site.text("/a.html")).toContain("Serves 4");
});

test("reports a fault by its path in the source folder, and again when its page is asked for", async () => {
  const site = await buildSite({ files: { "notes/a.cmark": article("A", "=base:main-contnet.cmark\n") } });
  expect(site.ok).toBe(false);
  expect(site.diagnostics).toMatchObject([{ location: { file: "notes/a.cmark", line: 4 } }]);
  expect(() => site.text("/notes/a.html")).toThrow(/main-contnet/);
});

test("builds again after an edit, keeps the earlier result as it was, and leaves no folder behind", async () => {
  const files = { "a.cmark": article("A"), "b.cmark": article("B"), "c.cmark": article("C") };
  const srcDir = await withSite({ files }, async (site) => {
    const first = await site.build();
    site.edit({ "a.cmark": article("New"), "b.cmark": null });
    const second = await site.build();
    expect(second.urls).toEqual(["/a.html", "/c.html"]);
    expect(second.rebuilt).toEqual(["/a.html"]);
    expect(first.text("/a.html")).toContain("<h1>A</h1>");
    return site.srcDir;
  });
  expect(existsSync(srcDir)).toBe(false);
});

test("refuses a file outside the source folder", async () => {
  await expect(buildSite({ files: { "../a.cmark": "" } })).rejects.toThrow("outside the source folder");
});
