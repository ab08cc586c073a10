import glossary from "@kitchensink/ext-glossary";
import { buildSite, withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const defining = (title: string, terms: Record<string, string>, namespace = "base") =>
  `=base:preamble.json\n${JSON.stringify({ title })}\n=${namespace}:glossary.json\n${JSON.stringify({
    glossary: Object.entries(terms).map(([term, definition]) => ({ term, definition })),
  })}\n`;

const extensions = [glossary];

test("shows an article's terms on its page, as text", async () => {
  const site = await buildSite({ extensions, files: { "a.cmark": defining("A", { "<b>": "x & y" }, "ext") } });
  expect(site.text("/a.html")).toMatch(/<dt class="term">&lt;b(>|&gt;)<\/dt><dd class="definition">x &amp; y<\/dd>/);
});

test("gathers all terms in the order of the alphabet, each with the articles that define it", async () => {
  const files = {
    "a.cmark": defining("A", { zebra: "stripes", Éclair: "cake" }),
    "b.cmark": defining("B", { apple: "fruit", zebra: "crossing" }),
  };
  const page = (await buildSite({ extensions, files, config: { basePath: "/blog" } })).text("/glossary.html");
  expect([...page.matchAll(/<strong>(.*?)</g)].map(([, term]) => term)).toEqual(["apple", "Éclair", "zebra"]);
  expect(page).toMatch(/stripes.*href="\/blog\/a.html">A<.*crossing.*href="\/blog\/b.html">B</);
});

test("takes the page away with the last term", () =>
  withSite({ extensions, files: { "a.cmark": defining("A", { one: "1" }) } }, async (site) => {
    expect((await site.build()).has("/glossary.html")).toBe(true);
    site.edit({ "a.cmark": defining("A", {}) });
    expect((await site.build()).has("/glossary.html")).toBe(false);
  }));

test("points at a misspelt field", async () => {
  const files = { "a.cmark": '=ext:glossary.yaml\nglossary:\n  - term: 404\n    defintion: "not found"\n' };
  expect((await buildSite({ extensions, files })).diagnostics).toMatchObject([
    { severity: "error", location: { file: "a.cmark", line: 4 }, hint: expect.stringContaining('"definition"') },
  ]);
});
