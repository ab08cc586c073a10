import { htmlToText } from "@kitchensink/core";
import dataset from "@kitchensink/ext-dataset";
import mustache from "@kitchensink/ext-mustache";
import { buildSite, withSite } from "@kitchensink/testing";
import { describe, expect, test } from "vitest";

const extensions = [dataset, mustache];
const article = (json: string, template: string) =>
  `=base:dataset.json d\n${json}\n=base:main-content.mustache\n${template}`;
const build = (text: string, others = {}) => buildSite({ extensions, files: { "a.cmark": text, ...others } });
const contentOf = (page: string) => /<section class="main-section">(.*)<\/section>/s.exec(page)?.[1]?.trim() ?? "";
const fill = async (data: unknown, template: string) =>
  contentOf((await build(article(JSON.stringify(data), template))).text("/a.html"));

describe("a Mustache section", () => {
  test("yields CommonMark from the earlier datasets", async () => {
    const html = await fill([{ name: "Ada" }, { name: "Bo" }], "{{#d}}\n- *{{name}}*\n{{/d}}\n{{^d}}none{{/d}}");
    expect(html).toBe("<ul>\n<li><em>Ada</em></li>\n<li><em>Bo</em></li>\n</ul>");
  });

  test("keeps whole numbers exact", async () => {
    const site = await build(article("[4500123, 9007199254740993, 0]", "{{#d}}{{.}} {{/d}}"));
    expect(contentOf(site.text("/a.html"))).toBe("<p>4500123 9007199254740993 0</p>");
  });

  test("sees the kitchensink object", async () => {
    const template =
      "{{#kitchensink}}{{sectionNum}} {{vars.v}} {{sections.preamble.title}} {{tables.t.0.b}} {{file}}{{/kitchensink}}";
    const text = `=base:preamble.json\n{"title": "T"}\n=base:dataset.csv t\na;b\n1;1.10\n=base:main-content.mustache\n${template}`;
    const site = await buildSite({ extensions, files: { "a.cmark": text }, vars: { v: "V" } });
    expect(contentOf(site.text("/a.html"))).toMatch(/^<p>2 V T 1\.10 .*site\/a\.cmark<\/p>$/);
  });

  test("is troubled by a broken table only if it uses it", async () => {
    const before = '=base:dataset.csv t\na,b\n1,"2\n=base:main-content.mustache\n';
    expect((await build(`${before}Words.`)).diagnostics).toEqual([]);
    const { diagnostics } = await build(`${before}{{#kitchensink.tables.t}}{{a}}{{/kitchensink.tables.t}}`);
    expect(diagnostics).toMatchObject([{ severity: "error", location: { line: 3 } }]);
  });

  test("finds nothing of JavaScript's own under a name", async () => {
    expect(await fill({}, "[{{#d.constructor}}x{{/d.constructor}}{{#toString}}y{{/toString}}]")).toBe("<p>[]</p>");
  });

  test("follows a partial of a partial as it changes", () => {
    const files = { "a.cmark": article("1", "{{> outer}}"), "outer.mustache": "{{> inner}}", "inner.mustache": "one" };
    return withSite({ extensions, files }, async (site) => {
      expect(await site.build()).toMatchObject({ diagnostics: [], urls: ["/a.html", "/raw/data/a.cmark__d1.json"] });
      site.edit({ "inner.mustache": "two {{d}}" });
      expect(contentOf((await site.build()).text("/a.html"))).toBe("<p>two 1</p>");
    });
  });
});

describe("a value stays text", () => {
  test.each([
    'Tom & "Jerry" <b></script>',
    "*a* _b_ `c` ~~d~~ [e](f) ![g](h) \\* #tag :smile: --flag...",
    "# not a heading",
    "1. not a list",
    "- nor this",
    "::: note",
    "    indented",
  ])("in prose: %s", async (value) => {
    const html = await fill(value, "{{d}}");
    expect(html).toMatch(/^<p>[^<]*<\/p>$/);
    expect(htmlToText(html)).toBe(value.trim());
  });

  test("in a table's cell, a link and an attribute", async () => {
    const data = { cell: "a|b\n\nc", url: "https://example.org/a_(b)?c=1&d=2", title: '" onclick="x' };
    const html = await fill(data, '| h |\n|---|\n| {{d.cell}} |\n\n[link]({{d.url}}) <b title="{{d.title}}">b</b>');
    expect(html).toContain("<td>a|b\n\nc</td>");
    expect(html).toContain('href="https://example.org/a_(b)?c=1&amp;d=2"');
    expect(html).toContain('<b title="&#34; onclick=&#34;x">');
  });

  test("in code", async () => {
    const html = await fill({ safe: "a<b>_*", tick: "`<i>" }, "`{{d.safe}}` `{{d.tick}}`\n\n```\n{{d.safe}}\n```");
    expect(html.match(/<code>a&lt;b&gt;_\*\n?<\/code>/g)).toHaveLength(2);
    expect(html).not.toContain("<i>");
  });

  test("in code that holds a bar, inside a table and outside", async () => {
    const html = await fill("ls | wc", "`{{d}}`\n\n| h |\n|---|\n| `{{d}}` |");
    expect(html.match(/<code>ls \| wc<\/code>/g)).toHaveLength(2);
  });

  test("in a script", async () => {
    const value = "</script>\"'\\\n";
    const html = await fill({ value }, "<script>[\"{{d.value}}\", '{{d.value}}', {{d}}]</script>");
    const [, script] = /<script>(.*?)<\/script>/s.exec(html) ?? [];
    expect(new Function(`return ${script}`)()).toEqual([value, value, { value }]);
  });

  test("unless it has three braces", async () => {
    expect(await fill("*a* <b>b</b>", "{{{d}}}")).toBe("<p><em>a</em> <b>b</b></p>");
  });
});

describe("a fault is reported at the article's own line", () => {
  test.each([
    ["\n{{#d}}\nwords\n", "error", 5, 'the section "d" is never closed'],
    ["{{#d}}\n{{#x}}\n{{/d}}", "error", 5, 'the section "x" is never closed'],
    ["words\n\n{{/d}}", "error", 6, 'nothing opened the section "d"'],
    ["a\n{{d}\nb\n", "error", 5, "this tag is never closed"],
    ["a\n{{d}\nb {{d}}\n", "error", 5, "this tag is never closed"],
    ["\n\n{{> menu}}", "error", 6, 'there is no partial "menu"'],
    ["{{#d}}\n{{nmae}} {{age}}\n{{/d}}", "warning", 5, 'nothing is named "nmae" here'],
    [`${"{{#d}}".repeat(5000)}${"{{/d}}".repeat(5000)}`, "error", 4, expect.stringContaining("100 levels")],
  ])("case %#", async (template, severity, line, message) => {
    const site = await build(article('[{"name": "Ada"}, {"name": "Bo", "age": 3}]', template));
    expect(site.diagnostics).toMatchObject([{ severity, message, location: { file: "a.cmark", line } }]);
  });

  test("a partial that includes itself", async () => {
    const site = await build(article("1", "{{> loop}}"), { "loop.mustache": "a\n{{> loop}}" });
    expect(site.diagnostics).toMatchObject([
      { message: expect.stringContaining("100 levels"), location: { file: "loop.mustache" } },
    ]);
  });

  test("loops that multiply", async () => {
    const site = await build(
      article(JSON.stringify(Array(1000).fill(1)), `${"{{#d}}".repeat(4)}${"{{/d}}".repeat(4)}`),
    );
    expect(site.diagnostics).toMatchObject([{ message: expect.stringContaining("steps"), location: { line: 4 } }]);
  });
});
