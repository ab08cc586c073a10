import { join } from "node:path";
import type { LiveSite } from "@kitchensink/engine";
import { expect, test } from "vitest";
import { article, createSite, extension, write } from "./site.ts";

async function textAt(live: LiveSite, path: string) {
  const bytes = (await (await live.find(path))?.render())?.bytes;
  return bytes && Buffer.from(bytes).toString();
}

test("follows edits, new files and deletions, and says when nothing changed", async () => {
  const site = createSite({ "a.cmark": article("A", "[b](b.cmark)") });
  const live = await site.open();
  const change = (files: Record<string, string | null>) => {
    site.edit(files);
    return live.refresh(Object.keys(files).map((name) => join(site.srcDir, name)));
  };
  expect(await change({ "b.cmark": article("B") })).toBe(true);
  expect(await textAt(live, "/a.html")).toContain('href="/b.html"');
  expect(await change({ "b.cmark": article("B", "", { slug: "bee" }) })).toBe(true);
  expect(await textAt(live, "/a.html")).toContain('href="/bee.html"');
  expect(await change({ "a.cmark": article("A", "[b](b.cmark)"), ".a.cmark.swp": "" })).toBe(false);
  expect(await change({ "b.cmark": null })).toBe(true);
  expect(live.targets().map(({ destination }) => destination)).toEqual(["/a.html"]);
});

test("a broken file keeps its last good page until it is mended", async () => {
  const site = createSite({ "a.cmark": article("A", "First.") });
  const live = await site.open();
  site.edit({ "a.cmark": "=base:preamble.json\n{" });
  await live.refresh();
  expect(live.diagnostics).toMatchObject([{ severity: "error", frame: expect.stringContaining("{") }]);
  expect(await textAt(live, "/a.html")).toContain("First.");
  site.edit({ "a.cmark": article("A", "Second.") });
  await live.refresh();
  expect(live.diagnostics).toEqual([]);
  expect(await textAt(live, "/a.html")).toContain("Second.");
});

test("starts from the cache of the last build, and outlives it", async () => {
  const dice = extension(
    'sectionTypes: [ks.defineSectionType({ key: "dice", body: "text", render: () => String(Math.random()).repeat(99) })]',
  );
  const site = createSite(
    { "a.cmark": "=ext:dice.text\n", "b.cmark": article("B"), "dice.js": dice },
    { extensions: ["./dice.js"] },
  );
  await site.build();
  site.edit({ "b.cmark": article("B", "Edited.") });
  const live = await site.open();
  write(site.root, { cache: null });
  expect(await textAt(live, "/a.html")).toBe(site.output()["a.html"]);
  expect(await textAt(live, "/b.html")).toContain("Edited.");
});
