import { scanTags } from "@kitchensink/core";
import dataset from "@kitchensink/ext-dataset";
import { buildSite, withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";
import { cellNumbers } from "../src/cell-numbers.ts";
import { filterRows, sortRows } from "../src/table/arrange-rows.ts";

const prose = (text: string) => `=base:main-content.cmark\n${text}\n`;
const build = (csv: string, attributes = "", config = {}) =>
  buildSite({
    extensions: [dataset],
    config,
    files: { "a.cmark": `=base:dataset.csv d\n${csv}\n${prose(`::chart[d]{${attributes}}`)}` },
  });

/** The wide picture of a page's chart. */
function pictureOf(site) {
  const [svg] = /<svg class="wide".*?<\/svg>/s.exec(site.text("/a.html"));
  const shapes = (name: string) =>
    scanTags(svg)
      .filter((tag) => tag.name === name)
      .map(({ attributes }) =>
        Object.fromEntries(attributes.map(({ name, value }) => [name, Number.isNaN(+value) ? value : +value])),
      );
  return { svg, shapes, texts: [...svg.matchAll(/<text[^>]*>(.*?)</g)].map(([, text]) => text) };
}

test("bars start at zero, in proportion to their values, with the table as the text alternative", async () => {
  const site = await build("kind,n,note\n<a>,20,x\nb,40,y\nc,-10,z");
  const [a, b, c] = pictureOf(site).shapes("rect");
  expect([b.height / a.height, c.height / a.height]).toEqual([expect.closeTo(2, 1), expect.closeTo(0.5, 1)]);
  expect([b.y + b.height, c.y]).toEqual([expect.closeTo(a.y + a.height, 0), expect.closeTo(a.y + a.height, 0)]);
  expect(site.text("/a.html")).toMatch(/<details>.*<tr><td>&lt;a><\/td><td class="number">20<\/td><\/tr>/);
  expect(site.text("/a.html")).not.toMatch(/<script|style=|<a>/);
});

test("stacked bars stand on each other, and bars with long names lie sideways", async () => {
  const [lower, upper] = pictureOf(await build("k,a,b\nx,1,3", "stack")).shapes("rect");
  expect([upper.x, upper.y + upper.height]).toEqual([lower.x, expect.closeTo(lower.y, 0)]);
  const [first, second] = pictureOf(await build(`k,n\n${"long ".repeat(20)},1\nshort,2`)).shapes("rect");
  expect([second.x, second.width / first.width]).toEqual([first.x, expect.closeTo(2, 1)]);
});

test("dates make a line in the order of time, which an empty cell breaks", async () => {
  const { shapes, texts } = pictureOf(
    await build("day,n\n2026-01-11,3\n2026-01-01,1\n2026-01-02,2\n2026-01-05,", "", { lang: "de" }),
  );
  const [last, first, second] = shapes("circle").map(({ cx }) => cx);
  expect((last - first) / (second - first)).toBeCloseTo(10, 1);
  expect(shapes("path").at(-1).d.match(/M/g)).toHaveLength(2);
  expect(texts).toContain("3. Jan.");
});

test.each([
  ["one row", "x,n\n1,5"],
  ["one date", "x,n\n2026-01-01,5"],
  ["only zeros", "x,n\na,0\nb,0"],
  ["equal negative values", "x,n\n1,-3\n2,-3"],
  ["tiny and huge values", "x,n\n1,1e-9\n2,4e15"],
])("%s can be drawn in every type", async (_, csv) => {
  const charts = ["bar", "line", "area", "dot"].map((type) => `::chart[d]{type=${type}}`).join("\n\n");
  const site = await buildSite({ extensions: [dataset], files: { "data/d.csv": csv, "a.cmark": prose(charts) } });
  expect(site.diagnostics.filter(({ location }) => location?.file === "a.cmark")).toEqual([]);
  expect(site.text("/a.html").match(/<svg class="wide"/g)).toHaveLength(4);
  expect(site.text("/a.html")).not.toMatch(/NaN|Infinity|undefined/);
});

test.each([
  ["k,n\na,1\nb,n/a\nc,2", "", 4, '"n/a", in the column "n", is not a number'],
  ["k,n\na,1", "y=m", 5, 'the dataset has no column "m"'],
  ["k,n\na,b", "", 5, 'the dataset "d" has no column of numbers to draw'],
  ["k,n\na,1", "type=line stack", 5, "only bars and areas stack"],
])("reports %j with {%s} at its line", async (csv, attributes, line, message) => {
  expect((await build(csv, attributes)).diagnostics).toMatchObject([
    { severity: "error", message, location: { line } },
  ]);
});

test("a chart and a table follow the site's data file, and only a table that sorts loads a script", async () => {
  const files = {
    "data/d.csv": "k,n\na,17\n",
    "a.cmark": prose("::chart[d]\n\n::table[d]"),
    "b.cmark": prose("::table[d]{sort}"),
  };
  await withSite({ extensions: [dataset], files }, async (site) => {
    await site.build();
    site.edit({ "data/d.csv": "k,n\na,23\n" });
    const built = await site.build();
    expect(pictureOf(built).svg).toContain("<title>a, n: 23</title>");
    expect(["/a.html", "/b.html"].map((url) => built.text(url).match(/>23<\/td>|<script/g))).toEqual([
      [">23</td>", ">23</td>"],
      ["<script", ">23</td>"],
    ]);
  });
});

test.each([
  [["1,200", "3"], "en", [1200, 3]],
  [["1,200", "3"], "fr", [1.2, 3]],
  [["1,200", "0,5", "1.000,25"], "en", [1.2, 0.5, 1000.25]],
  [["1.200", "0.5"], "de", [1.2, 0.5]],
  [["$5", "−12%", "1 000", "12,34,567", "1.2.3", ""], "en", [5, -12, 1000, 1234567, undefined, undefined]],
])("reads the column %j in %s", (cells, lang, numbers) => {
  expect(cellNumbers(cells, lang)).toEqual(numbers);
});

test("another column's decimal comma settles that 1.200 is twelve hundred", async () => {
  const [large, small] = pictureOf(await build("k;a;b\nx;1.200;600,0")).shapes("rect");
  expect(large.height / small.height).toBeCloseTo(2, 1);
});

test("rows sort by value or by language, with empty cells last, and filter by every word", () => {
  const sorted = (cells: string[], order: "ascending" | "descending", lang = "en") =>
    sortRows(
      cells.map((cell) => [cell]),
      { column: 0, order },
      lang,
    ).flat();
  expect(sorted(["", "1,000", "-2", "9.5"], "ascending")).toEqual(["-2", "9.5", "1,000", ""]);
  expect(sorted(["", "1,000", "-2", "9.5"], "descending")).toEqual(["1,000", "9.5", "-2", ""]);
  expect(sorted(["9007199254740993", "9007199254740992"], "ascending")[0]).toBe("9007199254740992");
  expect([sorted(["z", "ä"], "ascending", "de"), sorted(["z", "ä"], "ascending", "sv")]).toEqual([
    ["ä", "z"],
    ["z", "ä"],
  ]);
  expect(
    filterRows(
      [
        ["Écosse", "wet"],
        ["Écosse", "dry"],
      ],
      " DRY ecos",
    ),
  ).toEqual([["Écosse", "dry"]]);
});
