import dataset from "@kitchensink/ext-dataset";
import dhall from "@kitchensink/ext-dhall";
import { buildSite } from "@kitchensink/testing";
import { describe, expect, test } from "vitest";

const build = (article: string, flags = {}) =>
  buildSite({ extensions: [dataset, dhall], files: { "a.cmark": article }, ...flags });

/** What an expression is worth, after some sections, as JSON text. */
async function worth(expression: string, before = "", flags = {}): Promise<string> {
  const site = await build(`${before}\n=base:dataset.dhall out\n{ format = "json", contents = ${expression} }`, flags);
  return site.text(site.urls.find((url) => url.includes("__out")) ?? "/out").trim();
}

describe("a Dhall section gives", () => {
  test.each([
    ['{ format = "cmark", contents = [ "# One", "*two*" ] }', '<h1 id="one">One</h1>\n<p><em>two</em></p>'],
    ['{ format = "cmark", contents = "*one*" }', "<p><em>one</em></p>"],
    ['{ format = "html", contents = [ "<p>*one*</p>" ] }', "<p>*one*</p>"],
    ['{ format = "html", contents = kitchensink.escapeHtml "<\'&\\">" }', "&lt;&#39;&amp;&quot;&gt;"],
  ])("prose: %s", async (body, html) => {
    expect((await build(`=base:main-content.dhall\n${body}`)).text("/a.html")).toContain(html);
  });

  test("its own record as data, where that has no format", async () => {
    expect((await build('=base:preamble.dhall\n{ title = "Ma" ++ "de" }')).text("/a.html")).toContain("<title>Made<");
  });

  test("the data of any section", async () => {
    const site = await build(
      '=base:preamble.dhall\n{ format = "json", contents = { title = "Made", author = None Text } }',
    );
    expect(site.text("/a.html")).toContain("<title>Made</title>");
  });

  test("JSON with every digit", async () => {
    expect(await worth("123456789012345678901234567890")).toBe("123456789012345678901234567890");
  });

  test("sections in its own place, which later sections see", async () => {
    const site = await build(`=base:main-content.dhall
{ format = "sections"
, contents = [ { header = "=base:main-content.cmark", body = "First" }, { header = "base:dataset.json n", body = "7" } ]
}
=base:main-content.dhall
{ format = "cmark", contents = "Then \${Natural/show kitchensink.datasets.n} in \${Integer/show kitchensink.sectionNum}" }`);
    expect(site.text("/a.html")).toMatch(/First.*Then 7 in \+1/s);
  });
});

describe("kitchensink holds", () => {
  test("the file, the variables and the earlier sections", async () => {
    const expression = "let k = kitchensink in [ k.file, k.vars.who, k.sections.preamble.title ]";
    const value = await worth(expression, '=base:preamble.json\n{"title": "T"}', { vars: { who: "me" } });
    expect(JSON.parse(value)).toEqual([expect.stringMatching(/site\/a\.cmark$/), "me", "T"]);
  });

  test.each([
    ["json", "[4500123, 9007199254740993]", "List Natural", "[4500123,9007199254740993]"],
    ["json", "[1, -2, 0.5]", "List Double", "[1,-2,0.5]"],
    [
      "json",
      '[{"a": 1, "b": null}, {"b": "x"}]',
      "List { a : Optional Natural, b : Optional Text }",
      '[{"a":1},{"b":"x"}]',
    ],
    ["json", '{"__proto__": 1}', "{ __proto__ : Natural }", '{"__proto__":1}'],
    ["yaml", "- a\n- b", "List Text", '["a","b"]'],
    ["csv", "a,b", "Text", '"a,b\\n"'],
    ["dhall", '{ format = "json", contents = { n = -1 } }', "{ n : Integer }", '{"n":-1}'],
  ])("a dataset in %s: %s", async (format, body, type, json) => {
    expect(await worth(`kitchensink.datasets.d : ${type}`, `=base:dataset.${format} d\n${body}`)).toBe(json);
  });

  test("CSV as records, with numbers where no character is lost", async () => {
    const csv = "=base:dataset.csv t\nid;gap;ratio;price;zip\n9007199254740993;-1;0.5;1.10;007\n2;;3;2.25;100";
    const type = "List { id : Natural, gap : Optional Integer, ratio : Double, price : Text, zip : Text }";
    expect(await worth(`kitchensink.tables.t : ${type}`, csv)).toBe(
      '[{"gap":-1,"id":9007199254740993,"price":"1.10","ratio":0.5,"zip":"007"},{"id":2,"price":"2.25","ratio":3,"zip":"100"}]',
    );
  });

  test.each([
    ['=base:dataset.json d\n[1, "one"]', "datasets", 4],
    ["=base:dataset.csv d\na,a", "tables", 2],
  ])("a dataset with no type, which is a fault only where it is used: %j", async (before, field, line) => {
    expect(await worth("kitchensink.sectionNum", before)).toBe("1");
    const site = await build(
      `${before}\n=base:dataset.dhall out\n{ format = "json", contents = kitchensink.${field}.d }`,
    );
    expect(site.diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line } }]);
  });
});

describe("a fault is reported at the article's own line", () => {
  test.each([
    ['{ format = "cmark"\n, contents = 1 + "one"\n}', 5, /Natural/],
    ['{ format = "cmark"\n  contents = "a"\n}', 5, /./],
    ['{ format = "cmark"\n, contents = kitchensink.fiel\n}', 5, /did you mean .file/],
    ['{ contents = "a"\n, format = "cmrak"\n}', 5, /did you mean "cmark"/],
    ['{ format = "cmark"\n, contents = [ 1 ]\n}', 5, /Text or List Text/],
    ['\n"only text"', 5, /"contents" and "format"/],
    ['{ format = "sections"\n, contents = [ { header = "main", body = "" } ] }', 5, /not a section header/],
    ['{ format = "sections", contents = [ { header = "base:preamble.json", body = "{}" } ] }', 3, /title/],
    ['{ format = "sections", contents = [ { header = "base:main-content.dhall", body = "\\n\\n1 +" } ] }', 3, /./],
  ])("%j", async (body, line, said) => {
    const { diagnostics } = await build(`=base:main-content.cmark\nWords.\n=base:main-content.dhall\n${body}`);
    expect(diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line } }]);
    expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toMatch(said);
  });

  test.each(["tramaj", "tramaj-json", "tramaj-doc"])("the format %s is named as unsupported", async (format) => {
    expect((await build(`\n=base:main-content.${format}\n{}`)).diagnostics).toMatchObject([
      { severity: "error", message: `the format "${format}" is not supported`, location: { line: 2 } },
    ]);
  });
});
