import { readFileSync } from "node:fs";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const names = ["dataset", "dhall", "generator", "glossary", "license", "mustache", "templates"];
const extensions = ["@kitchensink/layout-kit/assets", ...names.map((name) => `@kitchensink/ext-${name}`)];

function examplesIn(page: string): string[] {
  const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8");
  return [...text.matchAll(/^```\w*\n(.*?)^```$/gms)].map(([, code]) => code);
}

test("the manual's examples of sections make one article", async () => {
  const sections = examplesIn("sections").filter((code) => code.startsWith("="));
  const site = await buildSite({ extensions, files: { "post.cmark": sections.join("\n") }, exec: false });
  expect(site.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("git")]);
  expect(site.has("/raw/data/post.cmark__sales1.csv")).toBe(true);
  expect(site.text("/post.html")).toMatch(/Units sold.*feb: <strong>8<\/strong>.*We sold 12 units/s);
});

test("the manual's templates give what it says", async () => {
  const [listing, csv, targets] = examplesIn("templates");
  const files = { "llms.txt.mustache": listing, "books.csv": csv, "books.targets.dhall": targets };
  const site = await buildSite({ extensions, files, config: { title: "Shelf" } });
  expect(site.text("/llms.txt")).toBe("# Shelf\n\n");
  expect(site.text("/books/emma.html")).toContain("<p>Emma came out in 1815.</p>");
});
