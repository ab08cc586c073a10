import fc from "fast-check";
import { expect, test } from "vitest";
import { readJson, writeJson } from "../src/input/json.ts";
import { JsonParser } from "../src/input/json-parser.ts";
import { faultOf } from "./site-errors.ts";

test("whole numbers are exact at any size, both ways", () => {
  const text = '[4500123,9007199254740991,9007199254740993,-123456789012345678901234567890,1e+21,"bigint:1"]';
  const { value } = readJson(text);
  expect(value).toEqual([4500123, 2 ** 53 - 1, 9007199254740993n, -123456789012345678901234567890n, 1e21, "bigint:1"]);
  expect(writeJson(value)).toBe(text);
  expect(writeJson({ a: 1n }, 2)).toBe('{\n  "a": 1\n}');
});

test.each(["1", "9007199254740993"])("__proto__ is a field like any other, beside %s", (number) => {
  const text = `{"__proto__":{"a":${number}},"constructor":2}`;
  expect(writeJson(readJson(text).value)).toBe(text);
});

test.each([
  ['{\n"a": 1,\n}', "trailing comma", 2, ","],
  ["[1,\n2,]", "trailing comma", 2, ","],
  ["{\n“a”: 1}", "curly quote", 2, "“"],
  ['{"a": "b”,\n"c": 1}', "curly quote", 1, "”"],
  ['{"a": "b”, "c": 1}', "curly quote", 1, "”"],
  ["{'a': 1}", "single quote", 1, "'"],
  ['{"a": 1\n\n"b": 2}', "missing comma", 1, "1"],
  ['{\n// note\n"a": 1}', "comment", 2, "//"],
  ["{title: 1}", "expected a key", 1, "title"],
  ['{"a": True}', "unknown word", 1, "True"],
  ['{"a": 2026-03-01}', "expected a value", 1, "2026-03-01"],
  ['{"a": "C:\\Users"}', "unknown escape", 1, "\\U"],
  ['{"a": "one\ntwo"}', "not closed", 1, '"'],
  ['{"a":\u00a01}', "invisible character", 1, "\u00a0"],
  ['{"a": [1]\n', "never closed", 1, "{"],
  ["{}\n}", "nothing after", 2, "}"],
  ["\n", "the text ends", 1, "\n"],
])("%j names its cause: %s", async (text, cause, line, at) => {
  expect(await faultOf(readJson, text)).toMatchObject({ message: expect.stringContaining(cause), line, at });
});

test("nesting past the limit is an error that names it", async () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
  expect(readJson(nested(100)).value).toBeInstanceOf(Array);
  for (const depth of [101, 200_000]) expect((await faultOf(readJson, nested(depth))).message).toContain("100 levels");
});

test("a path leads to its value, its key or its nearest ancestor", () => {
  const { locate } = readJson('{"a": [10, {"b": true}]}');
  expect(locate(["a", 1, "b"])).toEqual({ offset: 17, length: 4 });
  expect(locate(["a", 1, "b"], "key")).toEqual({ offset: 12, length: 3 });
  expect(locate(["a", 1, "absent", 0], "key")).toEqual({ offset: 11, length: 11 });
});

test("the careful parser accepts what JSON.parse accepts, with the same value", () => {
  const outcome = (parse: () => unknown) => {
    try {
      return JSON.stringify(parse(), (_, item) => (typeof item === "bigint" ? Number(item) : item));
    } catch {
      return "refused";
    }
  };
  const damaged = fc
    .tuple(fc.json(), fc.nat(40), fc.constantFrom("", ",", '"', "\\", "]", "0", "-", ".", " "))
    .map(([json, at, extra]) => json.slice(0, at) + extra + json.slice(at));
  const agrees = (text: string) => outcome(() => new JsonParser(text).document()) === outcome(() => JSON.parse(text));
  fc.assert(fc.property(damaged, agrees), { seed: 1, numRuns: 2000 });
});
