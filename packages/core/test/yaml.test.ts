import { expect, test } from "vitest";
import { readYaml } from "../src/input/yaml.ts";
import { faultOf } from "./site-errors.ts";

test("dates and `no` stay text, and whole numbers are exact", async () => {
  const { value } = await readYaml("date: 2026-03-01\ncountry: no\nsmall: 3\nbig: 9007199254740993\nnone:\n1.10: x");
  expect(value).toEqual({
    date: "2026-03-01",
    country: "no",
    small: 3,
    big: 9007199254740993n,
    none: null,
    "1.10": "x",
  });
});

test("aliases and merge keys work, and a mapping's own keys win", async () => {
  const { value } = await readYaml("a: &base {x: 1, y: 2}\nb:\n  y: 3\n  <<: *base\nc: *base");
  expect(value).toEqual({ a: { x: 1, y: 2 }, b: { x: 1, y: 3 }, c: { x: 1, y: 2 } });
});

test("__proto__ is a field like any other", async () => {
  expect(JSON.stringify((await readYaml("__proto__: {a: 1}")).value)).toBe('{"__proto__":{"a":1}}');
});

test("a path leads to its place", async () => {
  const { locate } = await readYaml("a:\n  - one\n  - b: two\n");
  expect(locate(["a", 1, "b"])).toEqual({ offset: 18, length: 3 });
  expect(locate(["a", 1, "b"], "key")).toEqual({ offset: 15, length: 1 });
});

test.each([
  ["a: 1\ntitle: Rust: a tour", 2, "quotes"],
  ["a:\n\tb: 1", 2, "spaces"],
  ["a: 1\na: 2", 2, "remove one"],
  ["a: 1\n---\nb: 2", 2, "remove the"],
  ["a:\u00a01\nb: 2", 1, "ordinary space"],
  ["a: 1\nb:\u00a02", 2, "ordinary space"],
  ["```yaml\na: 1\n```", 1, "backticks"],
  ["a: 1\nb: *bold*", 2, "quotes"],
])("%j is an error at its line, with a hint", async (text, line, hint) => {
  expect(await faultOf(readYaml, text)).toMatchObject({ line, hint: expect.stringContaining(hint) });
});

test.each([
  ["deep brackets", "[".repeat(101) + "]".repeat(101)],
  ["very deep brackets", "[".repeat(20_000) + "]".repeat(20_000)],
  ["very deep lists", "- ".repeat(20_000)],
  ["very deep keys", "? ".repeat(20_000)],
  ["an alias inside its own anchor", "&a [*a]"],
  [
    "aliases of aliases",
    Array.from({ length: 40 }, (_, n) => `- &a${n} [${n ? `*a${n - 1}, *a${n - 1}` : 1}]`).join("\n"),
  ],
])("%s meet a limit", async (_, text) => {
  expect((await faultOf(readYaml, text)).message).toContain("limit");
});

test("nesting is read up to the limit, and reading stops at the first level past it", async () => {
  const nested = (depth: number) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
  expect((await readYaml(nested(100))).value).toEqual(JSON.parse(nested(100)));
  expect((await readYaml(`${"- ".repeat(99)}a: 1`)).value).toEqual(JSON.parse(nested(99).replace("1", '{"a": 1}')));
  await expect(readYaml(nested(20_000))).rejects.toMatchObject({ details: { offset: 100 } });
});
