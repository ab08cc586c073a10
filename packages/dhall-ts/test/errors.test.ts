import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { evaluate, load } from "../dist/index.js";
import { failure, memoryHost } from "./in-memory.ts";

test("shows only the missing and the misspelt field, at the line of the misspelling", async () => {
  const text = '{ port = 80\n, host = "x"\n, nmae = "y"\n} : { host : Text, name : Text, port : Natural }';
  expect((await failure(evaluate(text, { file: "c.dhall" }))).format()).toBe(
    [
      "error: c.dhall:3:3  this does not match its annotation",
      '   3 | , nmae = "y"',
      "     |   ^^^^",
      "  - name : Text",
      "  + nmae : Text",
      "hint: did you mean `name`?",
    ].join("\n"),
  );
});

test("puts a missing comma at the gap, not at the start of the record", async () => {
  const fields = Array.from({ length: 60 }, (_, index) => `${index === 40 ? " " : ","} f${index} = ${index}`);
  const error = await failure(evaluate(`{\n${fields.join("\n")}\n}`));
  expect(error).toMatchObject({ message: "a comma is missing before this field", location: { line: 42, column: 3 } });
});

test.each([
  ["let total = 1 in totl", 18, "did you mean `total`?"],
  ["{ name = 1 }.nmae", 1, "did you mean `name`?"],
  ["< Left | Right >.Rihgt", 1, "did you mean `Right`?"],
  ["{ a = 1 } : { a : Optional Natural }", 3, "write `Some`"],
  ["[ { a = 1 } ] : List { a : Integer }", 5, "has a sign"],
  ["{ Type = { port : Natural }, default.port = 1 }::{ prot = 2 }", 52, "did you mean `port`?"],
  ['[ "a" "b" ]', 7, "comma"],
  ["{ a = 1, a = 2 }", 10, "`//`"],
  ["{ a = “x” }", 7, "straight double quotes"],
])("gives %s a column and a hint", async (text, column, hint) => {
  const error = await failure(evaluate(text));
  expect(error.location.column).toBe(column);
  expect(error.hint).toContain(hint);
});

test("names the chain of imports", async () => {
  const host = memoryHost({
    "main.dhall": "\n./lib/a.dhall",
    "lib/a.dhall": "1 + ./b.dhall",
    "lib/b.dhall": "\n\n1 + True",
  });
  const error = await failure(load("main.dhall", { host }));
  expect(error.location).toMatchObject({ file: "/site/lib/b.dhall", line: 3, column: 5, length: 4 });
  expect(error.format()).toContain("imported from /site/lib/a.dhall:1:5\nimported from main.dhall:2:1");
});

test("points into an imported file when its record is the one at fault", async () => {
  const host = memoryHost({ "c.dhall": "{ a = 1\n, b = True }" });
  const error = await failure(evaluate("./c.dhall with a = 2", { host, type: "{ a : Natural, b : Text }" }));
  expect(error.location).toMatchObject({ file: "/site/c.dhall", line: 2 });
});

describe("a text imported as Text shows in no error", () => {
  const SECRET = 'hunter2 "x"\n$y';
  const host = memoryHost({ "key.txt": `${SECRET}\n` }, { KEY: SECRET });

  test.each([
    ['assert : env:KEY as Text === "other"', {}],
    ['assert : "a ${./key.txt as Text}" === "other"', {}],
    ["{ key = env:KEY as Text }", { schema: v.object({ key: v.number() }) }],
    ["[ { mapKey = env:KEY as Text, mapValue = NaN } ]", { json: true }],
    ["(\\(t : Text) -> assert : t === t) (env:KEY as Text) : Bool", {}],
  ])("%s", async (text, options) => {
    const error = await failure(evaluate(text, { host, ...options }));
    expect(error.message).toContain("<hidden>");
    expect(error.format() + error.stack + JSON.stringify(error)).not.toContain("hunter2");
  });
});
