import { htmlToText } from "@kitchensink/core";
import code from "@kitchensink/ext-code";
import { type BuiltSite, buildSite } from "@kitchensink/testing";
import { beforeAll, expect, test } from "vitest";

const ABC = "a\nb\nc";

/** The fence's first line, its code, and each line that is drawn: `number kind text`. */
const CASES: [info: string, code: string, drawn: string[]][] = [
  ['js title="a <b>.js"', ABC, ["a <b>.js", "a", "b", "c"]],
  ["js [a.js]", ABC, ["a.js", "a", "b", "c"]],
  ["js {1,3}", ABC, ["mark a", "b", "mark c"]],
  ["js{2-3}", ABC, ["a", "mark b", "mark c"]],
  ['js ins={1} del={"Gone 3":2}', ABC, ["ins a", "del b", "c"]],
  [' py linenums="5" hl_lines="1 3"', ABC, ["5 mark a", "6 b", "7 mark c"]],
  [' { .py title="T" hl_lines="2" }', ABC, ["T", "a", "mark b", "c"]],
  ["ts:line-numbers=9 {1}", ABC, ["9 mark a", "10 b", "11 c"]],
  ["js showLineNumbers", ABC, ["1 a", "2 b", "3 c"]],
  ["js showLineNumbers startLineNumber=4", ABC, ["4 a", "5 b", "6 c"]],
  ['go {linenos=table,hl_lines=[1,"3-3"],linenostart=7}', ABC, ["7 mark a", "8 b", "9 mark c"]],
  ['title="No language"', ABC, ["No language", "a", "b", "c"]],
  ['diff lang="js"', " a\n-b\n+c", ["a", "del b", "ins c"]],
  ["js", "a // [!code --]\n// [!code ++:2]\nb\nc\nd", ["del a", "ins b", "ins c", "d"]],
  ["html", "<a> <!-- [!code highlight] -->\n\n<b>", ["mark <a>", "", "<b>"]],
];

const fence = (info: string, text: string) => `=base:main-content.cmark\n\`\`\`${info}\n${text}\n\`\`\`\n`;

let site: BuiltSite;
beforeAll(async () => {
  const files = {
    ...Object.fromEntries(CASES.map(([info, text], index) => [`${index}.cmark`, fence(info, text)])),
    "words.cmark": fence('js "t a" ins=/(b)</ del="&&"', "let a = b<c && 1"),
    "plain.cmark": fence("rust,ignore", "let a;"),
    "faults.cmark": fence("js {4} /(/", ABC),
  };
  site = await buildSite({ extensions: [code], files });
});

test.each(CASES.map((row, index) => [row[0], index] as const))("reads the options of %j", (_, index) => {
  const page = site.text(`/${index}.html`);
  const title = /<figcaption>(.*?)<\/figcaption>/.exec(page)?.[1];
  const lines = (/<code[^>]*>(.*)<\/code>/s.exec(page)?.[1] ?? "").split("\n").map((line) => {
    const [, kind, number] = /^<(\w+) class="ks-line"(?: data-line="(\d+)")?/.exec(line) ?? [];
    return [number, kind !== "span" && kind, htmlToText(line)].filter(Boolean).join(" ");
  });
  expect(title ? [htmlToText(title), ...lines] : lines).toEqual(CASES[index][2]);
});

test("marks words across the highlighting, and only the groups of a pattern that has any", () => {
  const line = /<span class="ks-line">(.*)<\/span><\/code>/.exec(site.text("/words.html"))?.[1];
  expect(line).toContain('<span class="kw">le<mark>t</mark></span><mark> a</mark>');
  expect(line?.replace(/<\/?span[^>]*>/g, "")).toContain("<ins>b</ins>&lt;c <del>&amp;&amp;</del> 1");
});

test("leaves a block with no option that it knows as it was, with no stylesheet", () => {
  expect(site.text("/plain.html")).toContain('<div class="code code--highlighted">');
  expect(site.text("/plain.html")).not.toContain(".css");
});

test("warns of a line that is not there, and of a pattern that cannot be read", () => {
  expect(
    site.diagnostics.map(({ message, location }) => `${location?.file}:${location?.line} ${message}`).sort(),
  ).toEqual([
    "faults.cmark:2 /(/ is not a regular expression, so it marks nothing",
    "faults.cmark:2 this block has no line 4 to mark",
  ]);
});
