import { readJson } from "@kitchensink/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type DirectiveToWrite, scanDirectives, writeDirective } from "../src/index.ts";
import { createPage, parse } from "./page.ts";

const RUNS = { seed: 20_260_301, numRuns: 300 };

const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(""));
const AWKWARD = [..."[]{}\"'`\\|&=:#. é日", "\n", "&amp;", "&#10;", "a", "::", ":::", "true", "4"];
const value = fc.oneof(
  textOf(...AWKWARD),
  fc.integer(),
  fc.boolean(),
  fc.array(textOf(...AWKWARD), { maxLength: 3 }),
  fc.record({ deep: fc.array(fc.integer(), { maxLength: 2 }) }, { noNullPrototype: true }),
);
const attributes = fc.dictionary(fc.constantFrom("a", "b-c", "data.x", "constructor"), value, {
  noNullPrototype: true,
});
const key = fc.constantFrom("tab", "file-tree", "x1");
const label = textOf(...AWKWARD);

const valuesOf = ({ attributes }: { attributes: readonly { name: string; value: string; isQuoted: boolean }[] }) =>
  Object.fromEntries(attributes.map(({ name, value, isQuoted }) => [name, isQuoted ? value : readJson(value).value]));

/** The text of a directive that is put at the margin, in a list or in a quotation. */
const SURROUNDINGS = [
  (text: string) => text,
  (text: string) => `- item\n\n${text.replace(/^/gm, "  ")}`,
  (text: string) => text.replace(/^/gm, "> "),
];

test("a written directive reads back with its key and values, wherever it stands", async () => {
  const form = fc.oneof(
    fc.constant({}),
    fc.constant({ inline: true }),
    textOf("\n", "\n", ":::", "::::", "```", "~~~", "text", " ", "- ", "> ").map((content) => ({ content })),
  );
  const surround = fc.constantFrom(...SURROUNDINGS);
  await fc.assert(
    fc.asyncProperty(key, label, attributes, form, surround, async (key, label, attributes, form, surround) => {
      const given: DirectiveToWrite = { key, label, attributes, ...form };
      const written = writeDirective(given);
      const text = `${surround(`Before\n\n${given.inline ? `a ${written} b` : written}\n\n::after`)}\n`;
      const found = (await scanDirectives(text)).filter(({ depth }) => depth === 0);
      expect(found.map((directive) => directive.key)).toEqual([key, "after"]);
      expect(valuesOf(found[0])).toEqual(attributes);
      expect(text.substr(found[0].offset, found[0].length)).toBe(written.split("\n")[0]);
      for (const { name, offset } of found[0].attributes) expect(text.startsWith(`${name}=`, offset)).toBe(true);
    }),
    RUNS,
  );
});

test("containers written inside one another read back as the same tree", async () => {
  type Tree = Tree[];
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
  }));
  const write = (children: Tree): string =>
    writeDirective({ key: "tab", content: children.map(write).join("\ntext\n") });
  const depths = (children: Tree, depth: number): number[] => [
    depth,
    ...children.flatMap((it) => depths(it, depth + 1)),
  ];
  await fc.assert(
    fc.asyncProperty(tree, async (root) => {
      expect((await scanDirectives(write(root))).map(({ depth }) => depth)).toEqual(depths(root, 0));
    }),
    RUNS,
  );
});

const NOISE = [
  ...'[]{}"`*=>| ',
  "\n",
  "\n\n",
  "- ",
  ":",
  "::",
  ":::",
  "::::",
  "tab",
  ":tab[",
  "\n:::tab[",
  "]\n",
  "x=1",
];
const noise = fc.array(fc.constantFrom(...NOISE), { maxLength: 40 }).map((all) => all.join(""));

test("with no key registered, the directive syntax changes no text", async () => {
  const { render } = await import("../src/parse/render.ts");
  const { directives } = await import("../src/rules/directives.ts");
  const { fencedDivs } = await import("../src/rules/fenced-divs.ts");
  await fc.assert(
    fc.asyncProperty(noise, async (source) => {
      const htmlWith = async (rules: Parameters<typeof render>[0]) =>
        (await render(rules, { page: createPage(), options: {}, source })).html;
      expect(await htmlWith([directives, fencedDivs])).toBe(await htmlWith([fencedDivs]));
    }),
    RUNS,
  );
});

test("in any text, a build draws just the directives that a scan finds, each at its own place", async () => {
  await fc.assert(
    fc.asyncProperty(noise, async (source) => {
      const drawn: number[] = [];
      const describe = (key: string) => (key === "tab" ? { takesText: false, isDefault: false } : undefined);
      const directives = {
        describe,
        has: (key: string) => key === "tab",
        passOver() {},
        async draw({ offset }: { offset: number }) {
          drawn.push(offset);
          return { key: "tab", data: null, html: "", text: "", facts: {} };
        },
      };
      await parse(source, {}, createPage({ directives }));
      const found = (await scanDirectives(source, describe)).map(({ offset }) => offset);
      expect(drawn.sort((a, b) => a - b)).toEqual(found);
      for (const offset of found) expect(source.slice(offset)).toMatch(/^:+tab/);
    }),
    RUNS,
  );
});

test("a scan keeps its places in text with Windows line ends, and skips code", async () => {
  const text =
    "`:a[x]` :b[y]\r\n\r\n```\r\n::c\r\n```\r\n\r\n| :d[1] | :d[1] |\r\n|-|-|\r\n\r\n```ext:e.yaml soup\r\nn: 1\r\n```\r\n";
  const found = await scanDirectives(text);
  expect(found.map(({ form, offset, length }) => [form, offset, text.substr(offset, length)])).toEqual([
    ["inline", 8, ":b[y]"],
    ["inline", text.indexOf(":d"), ":d[1]"],
    ["inline", text.lastIndexOf(":d"), ":d[1]"],
    ["fence", text.indexOf("```ext"), "```ext:e.yaml soup"],
  ]);
});
