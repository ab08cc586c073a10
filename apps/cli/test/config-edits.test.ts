import { expect, test } from "vitest";
import { JsonText } from "../src/config-edit/json-text.ts";
import { addExtension, addLayout, removePlugin } from "../src/config-edit/plugin-edits.ts";

function edited(text: string, edit: (config: JsonText) => unknown) {
  const config = new JsonText(text);
  edit(config);
  return config.text;
}

test.each([
  ["{}\n", '{ "extensions": ["x"] }\n'],
  ['{"n":1.10}', '{"n":1.10, "extensions": ["x"]}'],
  ['{\r\n\t"b": 1,\r\n\t"2": "\\u00e9"\r\n}', '{\r\n\t"b": 1,\r\n\t"2": "\\u00e9",\r\n\t"extensions": ["x"]\r\n}'],
  ['{ "extensions": ["a"], "t":  1 }', '{ "extensions": ["a", "x"], "t":  1 }'],
  [
    '{\n  "extensions": [\n    ["a", { "k": 1 }]\n  ]\n}',
    '{\n  "extensions": [\n    ["a", { "k": 1 }],\n    "x"\n  ]\n}',
  ],
])("adding to %j keeps its formatting, and removing gives it back", (before, after) => {
  expect(edited(before, (config) => addExtension(config, "x", false))).toBe(after);
  expect(edited(after, (config) => addExtension(config, "x", false))).toBe(after);
  expect(edited(after, (config) => removePlugin(config, "x", false))).toBe(before);
});

test("the first of several extensions is removed with its options and its comma", () => {
  const before = '{ "extensions": [\n  ["x", {"k": 1}],\n  "a"\n] }';
  expect(edited(before, (config) => removePlugin(config, "x", false))).toBe('{ "extensions": [\n  "a"\n] }');
});

test("an extension that is on by default is turned off, and on again", () => {
  const off = '{ "extensions": [["x", false]] }';
  expect(edited("{}", (config) => removePlugin(config, "x", true))).toBe(off);
  expect(edited(off, (config) => removePlugin(config, "x", true))).toBe(off);
  expect(edited(off, (config) => addExtension(config, "x", true))).toBe("{}");
});

test("a layout that takes another's place says what was there", () => {
  const config = new JsonText('{ "layout": ["old", {"k": 1}] }');
  expect(addLayout(config, "x", undefined)[0]).toContain('in place of ["old", { "k": 1 }]');
  expect(config.text).toBe('{ "layout": "x" }');
});

test("a mount that `add` made goes with its layout, and its owner's mount stays", () => {
  const before = '{ "mounts": [{ "at": "/guide", "source": "book" }] }';
  const after = edited(before, (config) => [addLayout(config, "x", "/guide/"), addLayout(config, "x", "/new/")]);
  expect(JSON.parse(after).mounts).toEqual([
    { at: "/guide", source: "book", layout: "x" },
    { at: "/new/", source: "new", layout: "x" },
  ]);
  expect(edited(after, (config) => removePlugin(config, "x", false))).toBe(before);
});
