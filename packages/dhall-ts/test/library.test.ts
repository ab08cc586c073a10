import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { evaluate, literal } from "../dist/index.js";
import { failure, JSON_TYPE, jsonValue, memoryHost } from "./in-memory.ts";

const tagged = (nesting, contents) =>
  `{ field = "kind", nesting = < Inline | Nested : Text >.${nesting}, contents = < A : { x : Natural } | B >.${contents} }`;

describe("results", () => {
  test.each([
    ['{ a = 1, b = -2, c = 0.5, d = True, e = Some [ "x" ] }', { a: 1, b: -2, c: 0.5, d: true, e: ["x"] }],
    ["{ gone = None Text, kept = [ None Text ] }", { kept: [null] }],
    ["[ 9007199254740991, 9007199254740991 + 2 ]", [9007199254740991, 9007199254740993n]],
    ["-123456789012345678901234567890", -123456789012345678901234567890n],
    ["let T = < On | Level : Natural > in [ T.On, T.Level 3 ]", ["On", 3]],
    ["toMap { b = 1, a = 2 }", { a: 2, b: 1 }],
    ["[] : List { mapKey : Text, mapValue : Bool }", {}],
    ["[ { mapKey = < A | B >.B, mapValue = 1 } ]", { B: 1 }],
    ["2026-03-01T09:00:00.50+02:00", { date: "2026-03-01", time: "09:00:00.50", timeZone: "+02:00" }],
    ['0x"00FF"', new Uint8Array([0, 255])],
    ["[ NaN, -0.0 ]", [Number.NaN, -0]],
    ["{ Type = List Text }", { Type: "List Text" }],
    ['Text/replace "a" "$&$1" "bab"', "b$&$1b"],
    [tagged("Inline", "A { x = 1 }"), { kind: "A", x: 1 }],
    [tagged('Nested "value"', "A { x = 1 }"), { kind: "A", value: { x: 1 } }],
    [tagged("Inline", "B"), { kind: "B" }],
    [
      jsonValue('json.array [ json.null, json.integer +1, json.object (toMap { a = json.string "x" }) ]'),
      [null, 1, { a: "x" }],
    ],
  ])("%s", async (text, expected) => expect(await evaluate(text)).toEqual(expected));

  test("treats __proto__ and constructor as fields like any other", async () => {
    const result = await evaluate("{ __proto__ = { x = 1 }, constructor = 2 } with toString = 3");
    expect(Object.entries(result)).toEqual([
      ["__proto__", { x: 1 }],
      ["constructor", 2],
      ["toString", 3],
    ]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect((await failure(evaluate("{ a = 1 }.constructor"))).message).toContain("no field `constructor`");
  });

  test("keeps nulls and union tags on request", async () => {
    const options = { preserveNull: true, alternative: (tag, contents) => ({ tag, contents }) };
    expect(await evaluate("{ a = None Text, b = < X : Bool >.X True }", options)).toEqual({
      a: null,
      b: { tag: "X", contents: true },
    });
  });

  test.each(["NaN", "-Infinity", "\\(x : Bool) -> x", "Text", '0x"00"'])(
    "refuses %s as JSON, naming the field",
    async (value) => {
      const error = await failure(evaluate(`{ ok = 1\n, inner = { bad = ${value} } }`, { json: true }));
      expect(error).toMatchObject({ kind: "convert", path: ["inner", "bad"], location: { line: 2, column: 13 } });
      expect(error.message).toContain("`inner.bad`");
    },
  );

  test("substitutes into a type that reaches its parameter through a let", async () => {
    const text = "let id : forall (a : Type) -> let b = a in b -> b = \\(a : Type) -> let c = a in \\(x : c) -> x";
    expect(await evaluate(`${text} in { n = id Natural 1, t = id Text "x" }`)).toEqual({ n: 1, t: "x" });
  });
});

describe("functions", () => {
  test("take their arguments together or one by one", async () => {
    const add = await evaluate(
      "\\(a : Natural) -> \\(b : { n : Natural, unit : Optional Text }) -> b // { n = a + b.n }",
    );
    expect(add(1, { n: 2 })).toEqual({ n: 3 });
    expect(add(2n ** 64n)({ n: 1, unit: "m" })).toEqual({ n: 2n ** 64n + 1n, unit: "m" });
  });

  test("include built-ins, constructors and those that take a type", async () => {
    const { show, wrap, reverse } = await evaluate(
      "{ show = Natural/show, wrap = < A : Bool >.A, reverse = List/reverse }",
    );
    expect([show(7), wrap(true), reverse("Text", ["a", "b"])]).toEqual(["7", true, ["b", "a"]]);
  });

  test("check their arguments", async () => {
    const f = await evaluate("\\(server : { port : Natural }) -> server.port");
    expect(() => f({ port: -1 })).toThrow("`server.port` should be Natural, but is -1");
    expect(() => f({ prot: 1 })).toThrow("`server.prot` is no field");
    expect(() => f({ port: 1 }, 2)).toThrow("one more than the function takes");
  });

  test("take any JSON for the Prelude's JSON type", async () => {
    const data = { a: [1, 0.5, "x", true, null, {}, []] };
    expect((await evaluate(`\\(x : ${JSON_TYPE}) -> x`))(data)).toEqual(data);
  });
});

describe("variables", () => {
  const typed = (data, type) => evaluate(`data : ${type}`, { variables: { data } });

  test("make a field Optional where records lack it or hold null, and mixed numbers Double", async () => {
    const rows = [
      { n: 1, a: "x", b: null },
      { n: -2, b: true },
      { n: 0.5, a: "y", b: false },
    ];
    const type = "List { n : Double, a : Optional Text, b : Optional Bool }";
    expect(await typed(rows, type)).toEqual([
      { n: 1, a: "x" },
      { n: -2, b: true },
      { n: 0.5, a: "y", b: false },
    ]);
  });

  test("keep whole numbers exact", async () => {
    expect(await typed([4500123, 9007199254740993n], "List Natural")).toEqual([4500123, 9007199254740993n]);
    expect(await typed([[], [1, -2]], "List (List Integer)")).toEqual([[], [1, -2]]);
    expect(await typed({ n: literal("+3") }, "{ n : Integer }")).toEqual({ n: 3 });
  });

  test("fail for data with no type only where it is used", async () => {
    const variables = { sets: { good: [1], bad: [{ x: 1 }, { x: "one" }] } };
    expect(await evaluate("let s = sets in s.good", { variables })).toEqual([1]);
    for (const text of ["sets.bad", "sets", "toMap sets.{ bad }"]) {
      expect((await failure(evaluate(text, { variables }))).message).toBe(
        "`sets.bad.x` has no Dhall type: it mixes a number with text",
      );
    }
  });

  test("reach an import only as globals", async () => {
    const host = memoryHost({ "a.dhall": "n + 1" });
    expect(await evaluate("./a.dhall", { host, globals: { n: 1 } })).toBe(2);
    expect((await failure(evaluate("./a.dhall + n", { host, variables: { n: 1 } }))).message).toContain(
      "unknown variable",
    );
  });
});

describe("expectations", () => {
  test("a type may be imported", async () => {
    const options = { host: memoryHost({ "T.dhall": "{ port : Natural }" }), type: "./T.dhall" };
    expect(await evaluate("{ port = 80 }", options)).toEqual({ port: 80 });
    expect((await failure(evaluate('{ port = "80" }', options))).message).toContain("- port : Natural\n+ port : Text");
  });

  test("a Standard Schema transforms the result, and its issues get a line", async () => {
    const schema = v.object({ port: v.pipe(v.number(), v.maxValue(65535), v.transform(String)) });
    expect(await evaluate("{ port = 80 }", { schema })).toEqual({ port: "80" });
    const error = await failure(evaluate("let c =\n  { port = 70000 }\nin c", { schema }));
    expect(error).toMatchObject({ path: ["port"], location: { line: 2, column: 5 } });
  });
});

test("the main entry needs nothing of Node's", () => {
  const files = new Set([fileURLToPath(new URL("../dist/bundle/index.js", import.meta.url))]);
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    expect(code).not.toMatch(/"node:|\bprocess\.|\bBuffer\b/);
    for (const [, name] of code.matchAll(/(?:from|^import) "([^"]+\.js)";$/gm)) files.add(join(dirname(file), name));
  }
  expect(files.size).toBeGreaterThan(1);
});
