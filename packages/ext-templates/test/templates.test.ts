import { readCsv } from "@kitchensink/core";
import dataset from "@kitchensink/ext-dataset";
import mustache from "@kitchensink/ext-mustache";
import templates from "@kitchensink/ext-templates";
import { buildSite, withSite } from "@kitchensink/testing";
import { describe, expect, test } from "vitest";

const extensions = ["@kitchensink/layout-kit/assets", dataset, mustache, templates];
const TITLE = 'Tom & "Jerry" <b></script>';

const article = (title: string, date: string, topics: string[] = [], rest = "") =>
  `=base:preamble.json\n${JSON.stringify({ title, date })}\n=base:topic.json\n${JSON.stringify({ topics })}\n${rest}`;

const ARTICLES = {
  "old.cmark": article(
    "Old",
    "2026-01-01",
    ["rust", "C"],
    '=base:dataset.json books\n[{"slug": "dune", "title": "Dune & co"}]',
  ),
  "new.cmark": article("New", "2026-03-01T23:30:00-08:00", ["Rust"]),
  "draft.cmark": '=base:build-info.json\n{"publicationStatus": "Draft"}\n=base:dataset.json books\n[]',
};

const build = (files: object, flags = {}) => buildSite({ extensions, files: { ...ARTICLES, ...files }, ...flags });

describe("NAME.EXT.mustache", () => {
  test("sees the settings, the articles, the topics and the datasets, and no draft", async () => {
    const template = [
      "{{site.title}} {{site.absoluteUrl}} {{vars.v}}",
      "{{#articles}}{{date}} {{url}};{{/articles}}",
      "{{#topics}}{{name}}:{{#articles}}{{title}},{{/articles}}{{/topics}}",
      "{{#books}}{{title}}{{/books}} {{#tables.sales}}{{units}}{{/tables.sales}}",
    ].join("\n");
    const config = { title: "Site", publishURL: "https://example.org/blog/" };
    const files = { "all.txt.mustache": template, "data/sales.csv": "month;units\njan;1.10" };
    expect((await build(files, { config, vars: { v: "V" } })).text("/all.txt").split("\n")).toEqual([
      "Site https://example.org/blog/ V",
      "2026-03-01 /blog/new.html;2026-01-01 /blog/old.html;",
      "C:Old,rust:New,Old,",
      "Dune & co 1.10",
    ]);
  });

  test("escapes for the language of its extension", async () => {
    const files = {
      "t.html.mustache": "{{site.title}}<script>'{{site.title}}'</script>",
      "t.xml.mustache": "{{site.title}}",
      "t.json.mustache": '{"title": "{{site.title}}", "site": {{site}} }',
      "t.csv.mustache": "title,n\n{{site.title}},1",
    };
    const title = `${TITLE}\f`;
    const site = await build(files, { config: { title } });
    const escaped = "Tom &amp; &quot;Jerry&quot; &lt;b&gt;&lt;/script&gt;";
    expect(site.text("/t.html")).toBe(`${escaped}\f<script>'Tom & \\"Jerry\\" \\u003cb>\\u003c/script>\\f'</script>`);
    expect(site.text("/t.xml")).toBe(`${escaped} `);
    expect(JSON.parse(site.text("/t.json"))).toMatchObject({ title, site: { title } });
    expect((await readCsv(site.text("/t.csv"))).rows).toEqual([[title, "1"]]);
  });

  test("is made again only when what it sees has changed", () => {
    const files = {
      ...ARTICLES,
      "t.txt.mustache": "{{#articles}}{{> item}}{{/articles}}",
      "item.mustache": "{{title}};",
    };
    return withSite({ extensions, files }, async (site) => {
      await site.build();
      expect((await site.build()).rebuilt).toEqual([]);
      site.edit({ "new.cmark": article("Newer", "2026-04-01") });
      expect((await site.build()).text("/t.txt")).toBe("Newer;Old;");
      site.edit({ "item.mustache": "[{{title}}]" });
      expect((await site.build()).text("/t.txt")).toBe("[Newer][Old]");
    });
  });

  test("has its misspelt names found by a check", () =>
    withSite({ extensions, files: { "t.txt.mustache": "\n{{site.titel}}" } }, async (site) => {
      expect((await site.check()).diagnostics).toMatchObject([
        { hint: 'did you mean "site.title"?', location: { file: "t.txt.mustache", line: 2 } },
      ]);
    }));

  test("minds two datasets of one name only if it uses them", async () => {
    expect((await build({ "books.json": "[]", "t.txt.mustache": "{{site.lang}}" })).text("/t.txt")).toBe("en");
    expect((await build({ "books.json": "[]", "t.txt.mustache": "{{books}}" })).diagnostics.slice(1)).toMatchObject([
      { severity: "error", message: 'both old.cmark and books.json have a dataset named "books"' },
    ]);
  });
});

describe("NAME.targets.dhall", () => {
  const MAP = String.raw`\(a : Type) -> \(b : Type) -> \(f : a -> b) -> \(xs : List a) ->
    List/build b (\(list : Type) -> \(cons : b -> list -> list) -> List/fold a xs list (\(x : a) -> cons (f x)))`;

  test("makes a page in the layout's frame for each row, and follows its imports", () => {
    const list = String.raw`let Book = { slug : Text, title : Text }
      in ./map.dhall Book { path : Text, title : Text, contents : Text }
        (\(b : Book) -> { path = b.slug ++ "/", title = b.title, contents = ./outer.dhall }) kitchensink.datasets.books`;
    const imports = { "map.dhall": MAP, "outer.dhall": "./inner.dhall", "inner.dhall": '"<p>one</p>"' };
    return withSite(
      { extensions, files: { ...ARTICLES, ...imports, "books/all.targets.dhall": list } },
      async (site) => {
        expect((await site.build()).text("/books/dune/")).toMatch(/<h1>Dune &amp; co<\/h1><p>one<\/p>/);
        site.edit({ "inner.dhall": '"<p>two</p>"' });
        expect((await site.build()).text("/books/dune/")).toContain("<p>two</p>");
        site.edit({ "old.cmark": ARTICLES["old.cmark"].replace("dune", "emma") });
        expect((await site.build()).removed).toEqual(["books/dune/index.html"]);
      },
    );
  });

  test.each([
    [ARTICLES, '["New","Old"]'],
    [{ "a.cmark": article("Bare", "2026-01-01") }, '["Bare"]'],
    [{}, "[]"],
  ])("gives articles and topics one type, whatever they hold: case %#", async (articles, titles) => {
    const list = String.raw`let k = kitchensink let _ = k.topics : List k.Topic
      in [ { path = "/t.json", contents = (${MAP}) k.Article Text (\(a : k.Article) -> a.title) k.articles } ]`;
    const site = await buildSite({ extensions, files: { ...articles, "t.targets.dhall": list } });
    expect(site.text("/t.json")).toBe(`${titles}\n`);
  });

  test.each([
    ['[ { path = "../up.txt", contents = "" } ]', /cannot be a target's path/],
    ['[ { path = "a\\\\b", contents = "" } ]', /cannot be a target's path/],
    ['[ { path = "a.txt", contents = 1 } ]', /Text or List Text/],
    ['[ { pth = "a.txt", contents = "" } ]', /"path" and "contents"/],
    ['{ path = "a.txt", contents = "" }', /a list of targets/],
    ["./absent.dhall", /absent\.dhall/],
    ["kitchensink.artciles", /artciles/],
  ])("refuses %s", async (list, message) => {
    const site = await build({ "t.targets.dhall": list });
    expect(site.diagnostics.filter(({ severity }) => severity !== "notice")).toMatchObject([
      { severity: "error", message: expect.stringMatching(message), location: { file: "t.targets.dhall" } },
    ]);
    expect(site.urls).toEqual([]);
  });

  test("names both sources of one URL", async () => {
    const site = await build({ "t.targets.dhall": '[ { path = "new.html", contents = "" } ]' });
    expect(site.ok).toBe(false);
    expect(JSON.stringify(site.diagnostics)).toMatch(/^(?=.*new\.cmark)(?=.*t\.targets\.dhall)/);
  });
});
