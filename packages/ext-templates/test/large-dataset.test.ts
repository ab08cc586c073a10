import dataset from "@kitchensink/ext-dataset";
import dhall from "@kitchensink/ext-dhall";
import mustache from "@kitchensink/ext-mustache";
import templates from "@kitchensink/ext-templates";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

// More rows than the stack has frames, so recursion over them cannot pass.
const ROWS = 20_000;

test("every row of a large dataset reaches a table, Mustache, Dhall and a template", async () => {
  const rows = Array.from({ length: ROWS }, (_, n) => `${n + 1}\n`).join("");
  const files = {
    "a.cmark": String.raw`=base:dataset.csv d
n
${rows}=ext:table.json d
=base:main-content.mustache
<pre>{{#kitchensink.tables.d}}{{n}};{{/kitchensink.tables.d}}</pre>
=base:dataset.dhall sum
{ format = "json"
, contents = List/fold { n : Natural } kitchensink.tables.d Natural (\(row : { n : Natural }) -> \(sum : Natural) -> row.n + sum) 0
}`,
    "all.txt.mustache": "{{#tables.d}}\n{{n}}\n{{/tables.d}}",
  };
  const site = await buildSite({ extensions: [dataset, dhall, mustache, templates], files });
  expect(site.text("/a.html").split("<tr>")).toHaveLength(ROWS + 2);
  expect(site.text("/a.html").includes(`<pre>${rows.replaceAll("\n", ";")}</pre>`)).toBe(true);
  expect(site.text("/raw/data/a.cmark__sum2.json")).toBe(`${(ROWS * (ROWS + 1)) / 2}\n`);
  expect(site.text("/all.txt") === rows).toBe(true);
});
