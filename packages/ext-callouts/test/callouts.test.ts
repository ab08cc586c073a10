import callouts from "@kitchensink/ext-callouts";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const build = (prose: string, config = {}) =>
  buildSite({ extensions: [callouts], files: { "a.cmark": `=base:main-content.cmark\n${prose}` }, config });

const draw = async (prose: string, config = {}) =>
  /<section class="main-section">(.*)<\/section>/s
    .exec((await build(prose, config)).text("/a.html"))?.[1]
    .replaceAll("\n", "");

const box = (look: string, title: string, body: string) =>
  `<div class="callout callout-${look}" role="note"><p class="callout-title">${title}</p>${body}</div>`;

test.each([
  ["> [!NOTE]\n> Some *words*.", box("note", "Note", "<p>Some <em>words</em>.</p>")],
  ["> [!danger] Mind `rm`\n>\n> - one", box("caution", "Mind <code>rm</code>", "<ul><li>one</li></ul>")],
  ["> [!TIP]\n> > quoted", box("tip", "Tip", "<blockquote><p>quoted</p></blockquote>")],
  ["> [!TIP]\n> > [!NOTE]\n> > in", box("tip", "Tip", box("note", "Note", "<p>in</p>"))],
  [
    "> [!TIP]- More\n> Hidden.",
    '<details class="callout callout-tip"><summary class="callout-title">More</summary><p>Hidden.</p></details>',
  ],
  [
    '::: {.warning title="Hot"}\nWords.\n:::',
    '<div class="warning callout callout-warning" role="note"><p class="callout-title">Hot</p><p>Words.</p></div>',
  ],
  [":::tip[A *b*]\nWords.\n:::", box("tip", "A <em>b</em>", "<p>Words.</p>")],
  ["::: warning Very hot\nWords.\n:::", box("warning", "Very hot", "<p>Words.</p>")],
  [":::aside{type=danger}\nWords.\n:::", box("caution", "Danger", "<p>Words.</p>")],
  [
    '!!! note "Read `me`"\n\n    One.\n\n    - two\nAfter.',
    `${box("note", "Read <code>me</code>", "<p>One.</p><ul><li>two</li></ul>")}<p>After.</p>`,
  ],
  ["!!! example\n    !!! bug\n        In.", box("important", "Example", box("caution", "Bug", "<p>In.</p>"))],
  ['!!! tip ""\n    Bare.', '<div class="callout callout-tip" role="note"><p>Bare.</p></div>'],
  ["- a\n\n  !!! tip\n      In.\n- b", `<ul><li><p>a</p>${box("tip", "Tip", "<p>In.</p>")}</li><li><p>b</p></li></ul>`],
  [
    "???+ tip\n    Shown.",
    '<details class="callout callout-tip" open><summary class="callout-title">Tip</summary><p>Shown.</p></details>',
  ],
  ["??? what now\nNo.", "<p>??? what nowNo.</p>"],
  ["::: output\nWords.\n:::", '<div class="output"><p>Words.</p></div>'],
  ["> Not first: [!NOTE]", "<blockquote><p>Not first: [!NOTE]</p></blockquote>"],
])("draws %j", async (prose, html) => {
  expect(await draw(prose)).toBe(html);
});

test("takes its titles from the site's words", async () => {
  expect(await draw("> [!NOTE]\n> Mots.", { words: { note: "Remarque" } })).toBe(
    box("note", "Remarque", "<p>Mots.</p>"),
  );
});

test("links its stylesheet only from a page that has one", async () => {
  expect((await build("> [!NOTE]\n> Words.")).text("/a.html")).toContain("callouts.css");
  expect((await build("::: other\nWords.\n:::")).text("/a.html")).not.toContain("callouts.css");
});

test("warns of a misspelt kind, and keeps the quote", async () => {
  const site = await build("Words.\n\n> [!WARNIGN]\n> Hot.");
  expect(site.diagnostics).toMatchObject([
    { severity: "warning", hint: 'did you mean "WARNING"?', location: { line: 4 } },
  ]);
  expect(site.text("/a.html")).toContain("<blockquote>\n<p>[!WARNIGN]");
});
