import dataset from "@kitchensink/ext-dataset";
import { buildSite } from "@kitchensink/testing";
import { describe, expect, test } from "vitest";

const build = (article: string) => buildSite({ extensions: [dataset], files: { "a.cmark": article } });

async function cellsOf(article: string): Promise<string[][]> {
  const rows = (await build(article)).text("/a.html").matchAll(/<tr>(.*?)<\/tr>/gs);
  return [...rows].map(([, row]) => [...row.matchAll(/<t[hd][^>]*>(.*?)<\/t[hd]>/gs)].map(([, cell]) => cell));
}

describe("a dataset", () => {
  test("is published as written, numbered from 1", async () => {
    const json = "[4500123, 9007199254740993, 1.10]\n";
    const site = await build(`=base:dataset.json big\n${json}=ext:dataset.csv Prices\na;b\n1.10;2\n`);
    expect(site.text("/raw/data/a.cmark__big1.json")).toBe(json);
    expect(site.text("/raw/data/a.cmark__Prices2.csv")).toBe("a;b\n1.10;2\n");
  });

  test("stays in its folder whatever its name", async () => {
    const { urls } = await build("=base:dataset.json ../../x y\n1\n");
    expect(urls.filter((url) => url !== "/a.html")).toEqual([expect.stringMatching(/^\/raw\/data\/a\.cmark__[^/]+$/)]);
  });

  test("has its broken JSON reported at the article's own line", async () => {
    const site = await build("=base:main-content.cmark\nWords.\n=base:dataset.json d\n[1,\n 2,]\n");
    expect(site.diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line: 5, column: 3 } }]);
  });

  test("gets a warning when it hides another", async () => {
    const site = await build("=base:dataset.json d\n1\n=base:dataset.json d\n2\n");
    expect(site.diagnostics).toMatchObject([{ severity: "warning", location: { line: 3 } }]);
  });
});

describe("a table", () => {
  test.each([
    ["commas", 'name,note\nAda,"two\nlines"\nBo,1.10\n'],
    ["semicolons", 'name;note\nAda;"two\nlines"\nBo;1.10\n'],
    ["tabs", 'name\tnote\nAda\t"two\nlines"\nBo\t1.10\n'],
    ["a byte-order mark", '\ufeffname,note\nAda,"two\nlines"\nBo,1.10\n'],
    ["blank rows", '\nname,note\n\nAda,"two\nlines"\n,\nBo,1.10\n\n'],
  ])("is the same from CSV with %s", async (_, csv) => {
    expect(await cellsOf(`=base:dataset.csv d\n${csv}=ext:table.json d\n`)).toEqual([
      ["name", "note"],
      ["Ada", "two\nlines"],
      ["Bo", "1.10"],
    ]);
  });

  test("shows records with every digit, their text as text, and gaps as empty cells", async () => {
    const json = '[{"id": 9007199254740993, "price": 1.10}, {"price": null, "constructor": "<script"}]';
    expect(await cellsOf(`=base:dataset.json d\n${json}\n=ext:table.json d`)).toEqual([
      ["id", "price", "constructor"],
      ["9007199254740993", "1.10", ""],
      ["", "", "&lt;script"],
    ]);
  });

  test("takes a caption and a choice of columns", async () => {
    const article = "=base:dataset.csv d\na,b,c\n1,2,x\n=ext:table.yaml d\ncaption: Two\ncolumns: [c, a]\n";
    expect((await build(article)).text("/a.html")).toMatch(/<caption>Two<\/caption>.*<td>x<\/td><td class="number">1</);
  });

  test.each([
    ["a misspelt dataset", "=ext:table.json slaes\n", 4, 'did you mean "sales"?'],
    ["a misspelt column", '=ext:table.json sales\n{\n"columns": ["unit"]}', 6, 'did you mean "units"?'],
    ["a misspelt option", '=ext:table.json sales\n{\n"captoin": "x"}', 6, expect.any(String)],
    ["a row that is too long", "feb,1,000\n=ext:table.json sales\n", 4, expect.stringContaining("double quotes")],
  ])("reports %s at its line", async (_, rest, line, hint) => {
    const site = await build(`=base:dataset.csv sales\nmonth,units\njan,4\n${rest}`);
    expect(site.diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line }, hint }]);
  });
});
