import { htmlToText } from "@kitchensink/core";
import code from "@kitchensink/ext-code";
import { type BuiltSite, buildSite } from "@kitchensink/testing";
import { beforeAll, expect, test } from "vitest";

const PROGRAM = [
  "fn main() {",
  "    // ANCHOR: setup",
  "    let a = 1;",
  "    // #region inner",
  "    let b = 2;",
  "    // #endregion",
  "    // ANCHOR_END: setup",
  "    # --8<-- [start:run]",
  "    run();",
  "    # --8<-- [end:run]",
  "}",
].join("\r\n");

const PARTS = {
  "parts/main.rs": PROGRAM,
  "parts/a_b_.txt": "one\n",
  "parts/outer.md": "---\ntitle: Part\n---\n## Shared\n\n::include[inner.md]\n",
  "parts/inner.md": "Inner *words*.\n",
  "parts/loop.md": "Again.\n\n::include[loop.md]\n",
  "parts/image.bin": new Uint8Array([1, 0, 2, 0, 0, 0, 3]),
};

const article = (text: string) => `=base:main-content.cmark\n${text}\n`;
const build = (files: object) =>
  buildSite({ extensions: [code], files: { ...PARTS, ...files }, config: { exclude: ["parts"] } });
const places = ({ diagnostics }: BuiltSite) =>
  diagnostics.map(({ location: at, message }) => `${at?.file}:${at?.line}:${at?.column} ${message}`);

const CASES = [
  ["::include[../parts/a_b_.txt]", "one"],
  ["::include{file=@/parts/main.rs lines=1}", "fn main() {"],
  ['::include[/parts/main.rs]{lines="-1,11-"}', "fn main() {\n}"],
  ["::include[/parts/main.rs]{region=setup}", "let a = 1;\nlet b = 2;"],
  ["::include[/parts/main.rs]{region=inner}", "let b = 2;"],
  ["::include[/parts/main.rs]{region=run title=Run}", "Run\nrun();"],
  ["::include[/parts/outer.md]", "Shared\nInner words."],
  ["::include[/parts/inner.md]{as=code}", "Inner *words*."],
];

let site: BuiltSite;
beforeAll(async () => {
  site = await build({
    ...Object.fromEntries(CASES.map(([source], index) => [`pages/${index}.cmark`, article(source)])),
    "numbered.cmark": article("::include[parts/main.rs]{lines=3 showLineNumbers}"),
  });
});

test.each(CASES.map((row, index) => [...row, index] as const))("%s", (_, text, index) => {
  expect(htmlToText(/<section.*<\/section>/s.exec(site.text(`/pages/${index}.html`))?.[0] ?? "")).toBe(text);
});

test("highlights by the file's ending, and numbers lines as the file does", () => {
  expect(site.text("/numbered.html")).toContain('data-line="3"><span class="kw">let</span>');
});

test("reports each fault at its place, in an included file too", async () => {
  const lines = [
    "::include{file=none.rs}",
    "::include[parts/main.rs]{region=setpu}",
    "::include[parts/main.rs]{lines=12-}",
    "::include[parts/main.rs]{lines=5-2}",
    "::include[parts/loop.md]",
    "::include[parts/image.bin]",
    "::include[parts]",
  ];
  expect(places(await build({ "a.cmark": article(lines.join("\n")) })).sort()).toEqual([
    "a.cmark:2:11 there is no file none.rs to include",
    'a.cmark:3:26 parts/main.rs has no region "setpu"',
    "a.cmark:4:26 parts/main.rs has no line 12",
    'a.cmark:5:26 "5-2" is not a range of lines',
    "a.cmark:7:1 parts/image.bin is not text",
    "a.cmark:8:1 there is no file parts to include",
    "parts/loop.md:3:1 parts/loop.md includes itself",
  ]);
});

test("follows a link of included prose from the page, or else from the included file", async () => {
  const files = {
    "guide/a.cmark": article("::include[../my parts/deep/part.txt]{as=prose}"),
    "guide/b.cmark": article("B"),
    "my parts/deep/b.cmark": article("Another B"),
    "my parts/c.cmark": article("C"),
    "my parts/deep/part.txt": "[1](b.cmark) [2](../c.cmark#end) [3](../none/)\n\n::link-card[4]{href=../c.cmark}",
  };
  const page = (await buildSite({ extensions: [code, "@kitchensink/ext-components"], files })).text("/guide/a.html");
  expect(page.match(/(?<=href=")[^"]*(?=">\d<)/g)).toEqual([
    "/guide/b.html",
    "/my%20parts/c.html#end",
    "../none/",
    "/my%20parts/c.html",
  ]);
});
