import type { BuiltSite } from "@kitchensink/testing";
import { beforeAll, expect, test } from "vitest";
import { build, faults } from "./site.ts";

const page = (...lines: string[]) => `=base:main-content.cmark\n${lines.join("\n")}\n`;
const SCRAPS = "=base:taken-off.cmark";
const SUMMARY = "=base:summary.cmark";

const LEFT_OPEN = {
  bare: page("```js", "open", "", SCRAPS, "private", "```", "code", "```"),
  language: page("```js", "open", "", SCRAPS, "private", "```sh", "code", "```"),
  tildes: page("~~~", "open", "", SCRAPS, "~~~ sh", "code", "~~~"),
  "bare-then-language": page("```", "open", SCRAPS, "```", "one", "```", "text", "```sh", "two", "```"),
  "later-header": page("```", "open", SCRAPS, "```", "one", "```", SUMMARY, "```", "two", "```"),
};

const ON_PURPOSE = {
  shown: page("```", SCRAPS, "```", "text", "```", SUMMARY, "```", "```js", "code", "```"),
  nested: page("````", SCRAPS, "```js", "code", "```", "````"),
  "other-mark": page("~~~", SCRAPS, "```js", "code", "```", "~~~"),
  "never-closed": page("```js", "open", SCRAPS, "private"),
};

let site: BuiltSite;
beforeAll(async () => {
  const files = Object.entries({ ...LEFT_OPEN, ...ON_PURPOSE }).map(([name, text]) => [`${name}.cmark`, text]);
  site = await build(Object.fromEntries(files));
});

test.each(Object.keys(LEFT_OPEN))(
  "a fence left open above scraps gets a warning that names their header: %s",
  (name) => {
    expect(faults(site, `${name}.cmark`)).toEqual([
      expect.stringMatching(`^warning ${name}.cmark:2:1 .*left open.*"${SCRAPS}"`),
    ]);
  },
);

test.each(Object.keys(ON_PURPOSE))("fences that swallow no section get no warning: %s", (name) => {
  expect(faults(site, `${name}.cmark`)).toEqual([]);
});
