import { defineExtension, defineLayout, extendLayout } from "@kitchensink/core";
import blog, { Header as BlogHeader } from "@kitchensink/layout-blog";
import docs, { Header as DocsHeader } from "@kitchensink/layout-docs";
import { buildSite } from "@kitchensink/testing";
import * as v from "valibot";
import { expect, test } from "vitest";

const article = (rest = "") => `=base:preamble.json\n{"title": "A"}\n\n${rest}`;

/** Builds a site whose local extension has these members. Each diagnostic is `severity line: message (hint)`. */
async function build(members: string, { body = "", config = {} } = {}) {
  const plugin = `import * as ks from "@kitchensink/core";
import * as v from "valibot";
export default ks.defineExtension({
  name: "mine", apiVersion: 1,
  ${members}
});`;
  const files = { "a.cmark": article(body), "b.cmark": article(body) };
  const site = await buildSite({ files: { ...files, "mine.tsx": plugin }, extensions: ["./mine.tsx"], config });
  const said = site.diagnostics.map(({ severity, location: at, message, hint }) =>
    [severity, at && `${at.file}:${at.line}:${at.column}`, message, hint && `(${hint})`].filter(Boolean).join(" "),
  );
  return { ...site, said };
}

const section = (members: string) => `sectionTypes: [ks.defineSectionType({ key: "box", ${members} })]`;

test.each([
  [
    "siteTarget: () => []",
    'warning mine.tsx:5:3 ./mine.tsx: the extension "mine" has an unknown member "siteTarget", which is ignored (did you mean "siteTargets"?)',
  ],
  [
    "slots: () => ({ footer: [ks.rawHtml('x')] })",
    'warning ./mine.tsx: there is no slot "footer", so what is put there is not shown (did you mean "article-footer"?)',
  ],
  ["articleSlots: () => ks.addSlots({ haed: [] }, { haed: [<b />] })", /^warning .* no slot "haed".*"head"\?/],
  [section('body: "text", rendre() {}'), /^warning mine.tsx:5:\d+ .* section type "box" .*"rendre".*"render"\?/],
  ['fileTypes: [{ name: "f", matches: () => false, target() {} }]', /^warning .* file type "f" .*"targets"\?/],
  ["extraSectionTypes: []", /^warning .*"sectionTypes"\?/],
  ["version: 2", /^notice .* unknown member "version"/],
  ['sectionTypes: { key: "box" }', /^error mine.tsx:5:3 .*"sectionTypes" of the extension "mine" must be a list/],
  ["slots: { head: [] }", /^error .*"slots" .* must be a function/],
  ["sectionTypes: [undefined]", /^error .* item 1 of "sectionTypes"/],
  ["renderers: [() => null]", /^error .* item 1 of "renderers".*defineRenderer/],
  [section("schema: { serves: v.number() }"), /^error .*"schema" of the section type "box" is no schema/],
  ['formats: [{ name: "f", kind: "data" }]', /^error .* the format "f" has no "parse"/],
  ['slots: () => ({ head: "<meta>" })', /^error .*mine.tsx failed: a slot cannot hold a value of type string/],
  ["slots: async () => ({})", /^error .* at once/],
])("an extension with %s is told so, once", async (members, expected) => {
  const { said } = await build(members);
  expect(said).toEqual([typeof expected === "string" ? expected : expect.stringMatching(expected)]);
});

test("a member of the plugin's own that starts with an underscore passes", async () => {
  expect((await build("_version: 2")).said).toEqual([]);
});

test.each([
  ['slot: "sidebar", render: () => <b />', /^warning mine.tsx:5:\d+ .*"box" has an unknown slot "sidebar".*body-end/],
  ['load: (_, context) => context.addToSlot("header", <b />)', /^warning .* no slot "header".*"article-header"\?/],
])("a section type with %s gets one warning for all articles", async (members, expected) => {
  const { said, ok } = await build(section(`body: "text", ${members}`), { body: "=ext:box.json\n{}" });
  expect([ok, said]).toEqual([true, [expect.stringMatching(expected)]]);
});

test("JSX works in slots, alone or in lists, and its links get the base path once", async () => {
  const members = `slots: () => ({ head: <script src="/a.js" /> }),
    articleSlots: ({ title }) => ({ "body-end": [false, <a href={ks.url("/a.html")}>{title}</a>, [ks.rawHtml("<hr>")]] }),
    ${section('body: "text", load: (_, context) => context.addToSlot("article-footer", () => <i>Added</i>)')}`;
  const site = await build(members, { body: "=ext:box.json\n{}", config: { basePath: "/blog" } });
  expect(site.said).toEqual([]);
  expect(site.text("/a.html")).toContain('<script src="/blog/a.js"></script></head>');
  expect(site.text("/a.html")).toContain('<i>Added</i></main><a href="/blog/a.html">A</a><hr></body>');
});

test("a link in a section's `render` gets the base path once, with or without url(), as in its prose", async () => {
  const render = `({ html }) => <p><a href="/a.html" /><a href={ks.url("/b.html")} /><a href="/blogroll" /><ks.Content of={html} /></p>`;
  const site = await build(section(`body: "prose", render: ${render}`), {
    body: "=ext:box.cmark\n[c](/c.html)",
    config: { publishURL: "https://example.org/blog/" },
  });
  const links = [...site.text("/a.html").matchAll(/href="(.*?)"/g)].map(([, link]) => link);
  expect(links).toEqual(["/blog/a.html", "/blog/b.html", "/blog/blogroll", "/blog/c.html"]);
});

test.each([
  ['=ext:box.json\n{"name": "N",\n "days": ["2026-01-01", "2026-02-30"]}', "6:25"],
  ["=ext:box.yaml\nname: N\ndays:\n  - 2026-01-01\n  - 01/03/2026", "8:5"],
])("a date that `readDate` refuses in `load` is reported at its field: %j", async (body, place) => {
  const schema = "v.object({ name: v.string(), days: v.array(v.string()) })";
  const { said } = await build(section(`schema: ${schema}, load: ({ days }) => days.map(ks.readDate)`), { body });
  expect(said[0]).toContain(`error a.cmark:${place} "`);
});

const messagesOf = async (layout) => {
  const { diagnostics } = await buildSite({ files: { "a.cmark": article() }, layout });
  return diagnostics
    .filter(({ plugin }) => plugin)
    .map(({ severity, message, hint }) => `${severity} ${message} (${hint})`);
};

test("a component of another layout gets a warning, and the layout's own does not, however it is renamed", async () => {
  const foreign = extendLayout(blog, { name: "mine", components: [DocsHeader.replaceWith(() => null)] });
  expect(await messagesOf(foreign)).toEqual([
    'warning mine: the layout "mine" replaces "docs/header", which is a component of another layout (import the component from the package of the layout "blog")',
  ]);
  const renamed = extendLayout(defineLayout({ ...blog, name: "first" }), { name: "second" });
  expect(await messagesOf(extendLayout(renamed, { components: [BlogHeader.replaceWith(() => null)] }))).toEqual([]);
  expect(await messagesOf(extendLayout(docs, { components: [DocsHeader.replaceWith(() => null)] }))).toEqual([]);
});

const bare = { name: "bare", metaSchema: v.object({}), extraSectionTypes: [], siteTargets: () => [] };

test.each([
  [
    extendLayout(blog, { addTarget: () => [] }),
    /^warning .*extendLayout has an unknown member "addTarget".*"addTargets"\?/,
  ],
  [extendLayout(blog, { components: [BlogHeader] }), /^error .* item 1 of "components".*replaceWith/],
  [defineLayout({ ...bare, slots: () => ({}) }), /^warning .*"slots".* a member of an extension/],
  [defineLayout({ ...bare, siteTargets: undefined }), /^error .* has no "siteTargets"/],
  [
    defineLayout({ ...bare, extensions: [defineExtension({ name: "inner", apiVersion: 1, chek: () => [] })] }),
    /^warning bare: the extension "inner" .*"check"\?/,
  ],
])("a layout's definition is checked too, case %#", async (layout, expected) => {
  expect(await messagesOf(layout)).toEqual([expect.stringMatching(expected)]);
});
