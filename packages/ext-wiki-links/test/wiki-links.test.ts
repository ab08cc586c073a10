import wikiLinks from "@kitchensink/ext-wiki-links";
import backlinks from "@kitchensink/ext-wiki-links/backlinks";
import { type BuiltSite, withSite } from "@kitchensink/testing";
import { beforeAll, expect, test } from "vitest";

const article = (title: string, text: string) =>
  `=base:preamble.json\n{"title": "${title}"}\n=base:main-content.cmark\n${text}\n`;
const link = (href: string, html: string) => `<a class="ks-wiki-link" href="${href}">${html}</a>`;

const CASES = [
  ["[[cats]]", link("/notes/cats.html", "cats")],
  ["[[all about CATS|*these*]]", link("/notes/cats.html", "<em>these</em>")],
  ["[[cats#What they eat]]", link("/notes/cats.html#what-they-eat", "cats › What they eat")],
  ["| a |\n|-|\n| [[cats\\|b]] |", `<td>${link("/notes/cats.html", "b")}</td>`],
  ["## Here\n[[#Here]]", link("/4.html#here", "Here")],
  ["[[All about bats]]", '<a class="ks-wiki-link">All about bats</a>'],
  ["`[[cats]]` \\[[cats]] [[ -f a ]] [[1]]", "<code>[[cats]]</code> [[cats]] [[ -f a ]] [[1]]"],
  ["[a [[cats]]](/x) [[dogs]]\n\n[dogs]: /y", '<a href="/x">a [[cats]]</a> [<a href="/y">dogs</a>]'],
  ["![[Cat.svg]]", '<p><img src="/notes/cat.svg" alt="Cat.svg"'],
  ["[![[cat.svg|A cat|30]]](/x)", '<a href="/x"><img src="/notes/cat.svg" alt="A cat" width="30"'],
  ["![[purr.mp3]]", '<audio src="/notes/purr.mp3" aria-label="purr.mp3" controls'],
  ["![[Page 0]] ![[1]](/a.png)", `<p>${link("/0.html", "Page 0")} <img src="/a.png" alt="[1]"`],
  ["![[dog.png]]", '<p><img alt="dog.png"'],
];

let site: BuiltSite;
let findings: BuiltSite["diagnostics"];
beforeAll(async () => {
  const files = {
    ...Object.fromEntries(CASES.map(([text], index) => [`${index}.cmark`, article(`Page ${index}`, text)])),
    "notes/cats.cmark": article("All about cats", "## What they eat"),
    "notes/cat.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "notes/purr.mp3": "",
  };
  await withSite({ extensions: [wikiLinks, backlinks, "@kitchensink/layout-kit/assets"], files }, async (built) => {
    site = await built.build();
    findings = (await built.check()).diagnostics;
  });
});

test.each(CASES.map((row, index) => [...row, index] as const))("reads %j", (_, html, index) => {
  expect(site.text(`/${index}.html`)).toContain(html);
});

test("lists under a page those that link to it", () => {
  const list = /ks-backlinks.*<\/nav>/.exec(site.text("/notes/cats.html"))?.[0];
  expect(list?.match(/Page \d/g)).toEqual(["Page 0", "Page 1", "Page 2", "Page 3"]);
  expect(site.text("/1.html")).not.toContain("ks-backlinks");
});

test("has check name a page that is missing, at its place", () => {
  expect(findings.filter(({ severity }) => severity === "notice")).toMatchObject([
    { message: 'no page is named "dog.png"', location: { file: "12.cmark", line: 4 } },
    { hint: 'did you mean "All about cats"?', location: { file: "5.cmark", line: 4, column: 1 } },
  ]);
});
