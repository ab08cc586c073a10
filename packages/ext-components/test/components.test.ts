import { defineExtension, defineSectionType } from "@kitchensink/core";
import components from "@kitchensink/ext-components";
import { type BuiltSite, buildSite } from "@kitchensink/testing";
import { beforeAll, expect, test } from "vitest";

const tab = (label: string, body: string, more = "") =>
  `<div class="ks-tab${more}"><p class="ks-tab-label">${label}</p>${body}</div>`;
const name = (html: string) => `<span class="ks-tree-name">${html}</span>`;

const CASES: [source: string, html: string][] = [
  [
    "::::tabs{syncKey=pm}\n:::tab[*a*]\nA\n:::\n:::tab{label=b}\nB\n:::\n::::",
    `<div class="ks-tabs" data-sync-key="pm">${tab("<em>a</em>", "<p>A</p>")}${tab("b", "<p>B</p>")}</div>`,
  ],
  [
    '=== "C"\n\n    One\n\n===!+ "D"\n    Two\n\nAfter',
    `${tab("C", "<p>One</p>")}${tab("D", "<p>Two</p>", " ks-tab-first ks-tab-selected")}<p>After</p>`,
  ],
  [
    "::: code-group\n``` [npm]\na\n```\n:::",
    `<div class="code-group">${tab("npm", "<pre><code>a</code></pre>")}</div>`,
  ],
  ["Title\n===", '<h1 id="title">Title</h1>'],
  [":::steps\n1. a\n:::", '<div class="ks-steps"><ol><li>a</li></ol></div>'],
  [
    ":::card{title=T icon=star #c}\nText\n:::",
    '<div id="c" class="ks-card" data-icon="star"><p class="ks-card-title">T</p><p>Text</p></div>',
  ],
  [
    "::link-card[T]{href=0.cmark description=D}",
    '<div class="ks-card ks-link-card"><p class="ks-card-title"><a href="/0.html">T</a></p><p>D</p></div>',
  ],
  [
    ":badge[new]{tone=green} :badge{text=old variant=danger size=large}",
    '<p><span class="ks-badge ks-badge-green">new</span> <span class="ks-badge ks-badge-red ks-badge-large">old</span></p>',
  ],
  [
    "::: details More {open}\nText\n:::",
    '<details class="ks-details" open><summary>More</summary><p>Text</p></details>',
  ],
  [
    "::figure[A *cat*]{src=/cat.png alt=Asleep}",
    '<figure class="ks-figure"><img src="/cat.png" alt="Asleep"/><figcaption>A <em>cat</em></figcaption></figure>',
  ],
  ["Term\n: Meaning", "<dl><dt>Term</dt><dd>Meaning</dd></dl>"],
  [
    ":::file-tree\n- src the code\n  - **a b.ts**\n  - ...\n- lib/\n:::",
    `<div class="ks-file-tree" dir="ltr"><ul><li class="ks-tree-folder"><details open><summary>${name("src")} <span class="ks-tree-comment">the code</span></summary><ul>` +
      `<li class="ks-tree-file">${name("<strong>a b.ts</strong>")}</li><li class="ks-tree-more">${name("…")}</li></ul></details></li>` +
      `<li class="ks-tree-folder">${name("lib/")}</li></ul></div>`,
  ],
  [
    '::video[Talk]{src="https://youtu.be/a_b-c?t=1m5s"}',
    '<div class="ks-video"><a href="https://www.youtube.com/watch?v=a_b-c&amp;t=65" data-player="https://www.youtube-nocookie.com/embed/a_b-c?autoplay=1&amp;start=65"><strong>Talk</strong> <small>Play on YouTube</small></a></div>',
  ],
  [
    "::video{vimeo=123}",
    '<div class="ks-video"><a href="https://vimeo.com/123" data-player="https://player.vimeo.com/video/123?autoplay=1&amp;dnt=1"> <small>Play on Vimeo</small></a></div>',
  ],
  [
    "::video{src=https://example.org/a.mp4}",
    '<figure class="ks-figure"><video src="https://example.org/a.mp4" controls preload="none"></video></figure>',
  ],
];

const article = (text: string) => `=base:main-content.cmark\n${text}\n`;
const contentOf = (page: string) =>
  /<section class="main-section">(.*)<\/section>/s.exec(page)?.[1].replaceAll("\n", "");

let site: BuiltSite;
beforeAll(async () => {
  const files = Object.fromEntries(CASES.map(([source], index) => [`${index}.cmark`, article(source)]));
  site = await buildSite({ extensions: [components], files });
});

test.each(CASES.map((row, index) => [...row, index] as const))("draws %j", (_, html, index) => {
  expect(contentOf(site.text(`/${index}.html`))).toBe(html);
});

test("gives a script only to a page with tabs or a player", () => {
  const scripted = CASES.flatMap((_, index) => (site.text(`/${index}.html`).includes("<script") ? index : []));
  expect(site.diagnostics).toEqual([]);
  expect(scripted).toEqual([0, 1, 2, 12, 13]);
});

test("says what is wrong with a component", async () => {
  const lines = [
    "::video{youtube=a poster=https://example.org/a.png}",
    "::video{src=https://example.org/watch}",
    "::tab",
    "::figure[Nothing]",
    ":::steps\n- a\n:::",
  ];
  const { diagnostics } = await buildSite({
    extensions: [components],
    files: { "a.cmark": article(lines.join("\n")) },
  });
  expect(diagnostics.map(({ location, message }) => `${location?.line}:${location?.column} ${message}`).sort()).toEqual(
    [
      '2:19 "poster": this would ask another host before any click',
      "3:9 this names no video that can be played",
      "4:1 this directive needs a label",
      "5:1 this figure shows nothing",
      "6:1 these steps hold no numbered list",
    ],
  );
});

test("gives way to a site's own type of the same key", async () => {
  const card = defineSectionType({ key: "card", body: "text", render: () => "Mine" });
  const own = defineExtension({ name: "own", apiVersion: 1, sectionTypes: [card] });
  for (const extensions of [
    [components, own],
    [own, components],
  ]) {
    const built = await buildSite({ extensions, files: { "a.cmark": article("::card") } });
    expect(contentOf(built.text("/a.html"))).toBe("Mine");
  }
});
