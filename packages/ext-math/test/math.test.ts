import { htmlToText } from "@kitchensink/core";
import math from "@kitchensink/ext-math";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const section = (prose: string) => `=base:main-content.cmark\n${prose}\n`;
const build = (prose: string, options = {}) =>
  buildSite({ extensions: [math(options)], files: { "a.cmark": section(prose) } });

async function formulasIn(prose: string): Promise<string[]> {
  const found = (await build(prose)).text("/a.html").matchAll(/<math alttext="([^"]*)"([^>]*)>/g);
  return [...found].map(
    ([, tex, attributes]) => `${attributes.includes("block") ? "display" : "inline"} ${htmlToText(tex)}`,
  );
}

test("writes MathML, with stylesheets and no script", async () => {
  const site = await build("Half is $\\frac{1}{2}$.");
  expect(site.text("/a.html")).toContain("<mfrac><mn>1</mn><mn>2</mn></mfrac>");
  expect(site.text("/a.html")).not.toContain("<script");
  const [, folder] = /href="([^"]*\/)Temml-Local\.css/.exec(site.text("/a.html")) ?? [];
  expect(site.has(`${folder}Temml.woff2`)).toBe(true);
});

test.each([
  ["$a_1 * b_2 * c$ and $`x<y`$", ["inline a_1 * b_2 * c", "inline x<y"]],
  ["Thus\n$$\na\n- b\n$$\nand $$c$$ too", ["display a - b", "display c"]],
  ["> $$\n> a\n> $$\n\n- $$b$$", ["display a", "display b"]],
  ["```math\na\n```", ["display a"]],
  ["[see $[0,1)$](#top), or $\\$5$", ["inline [0,1)", "inline \\$5"]],
  ["It costs $5 and $10, or $5-$10, or 3 $ and 4 $.", []],
  ["\\$a\\$, `$b$`, $5 for `c$d`\n\n    $$e$$\n\n```sh\n$f$\n```", []],
  ["$$ never closed\n\nat all", []],
])("finds the formulas of %j", async (prose, formulas) => {
  expect(await formulasIn(prose)).toEqual(formulas);
});

test("leaves a page with no formula as it was", async () => {
  expect((await build("It costs $5.")).urls).toEqual(["/a.html"]);
});

test("expands the site's macros", async () => {
  expect((await build("$\\R \\half$", { macros: { "\\R": "x", half: "\\frac12" } })).text("/a.html")).toContain(
    "<mi>x</mi><mfrac>",
  );
});

test("keeps a definition to its own article", async () => {
  const files = { "a.cmark": section("$\\gdef\\own{x}$") + section("$\\own$"), "b.cmark": section("$\\own$") };
  expect((await buildSite({ extensions: [math()], files })).diagnostics).toMatchObject([
    { location: { file: "b.cmark" } },
  ]);
});

test("keeps markup in a formula as text", async () => {
  expect((await build("$\\text{</math><script>}$")).text("/a.html")).not.toContain("<script");
});

test("reports every faulty formula at its line and column", async () => {
  const site = await build("Fine: $x$.\nNot: $1 + \\frc{1}{2}$\n\n> $$\n> a\n> \\oops\n> $$");
  expect(site.diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining("\\frc"), location: { line: 3, column: 11 } },
    { severity: "error", message: expect.stringContaining("\\oops"), location: { line: 7, column: 3 } },
  ]);
});

test.each([`$${"{".repeat(50_000)}x${"}".repeat(50_000)}$`, "$\\def\\a{\\a\\a}\\a$"])(
  "stops a runaway formula: case %#",
  async (prose) => {
    expect((await build(prose)).diagnostics).toMatchObject([
      { severity: "error", location: { file: "a.cmark", line: 2 } },
    ]);
  },
);
