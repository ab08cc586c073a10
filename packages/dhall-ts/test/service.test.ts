import { describe, expect, test } from "vitest";
import { analyze } from "../dist/service/index.js";

const FILES = {
  "lib/package.dhall": "let inner = ./inner.dhall in { inner } // { Mode = < Dev | Port : Natural > }",
  "lib/inner.dhall": "-- The answer.\n{ answer = 42 }",
  "bad.dhall": "\n1 + True",
};
const FOLDERS = { "./": ["lib/", "bad.dhall", "a b.txt"], "lib/": ["package.dhall", "inner.dhall"] };

/** The analysis of a text in which `‸` marks the cursor. */
function open(marked: string) {
  const text = marked.replace("‸", "");
  const analysis = analyze(text, {
    host: { readFile: (path) => FILES[path] },
    listFolder: (path) => FOLDERS[path] ?? [],
    variables: { site: { title: "Home", year: 2026 } },
  });
  return { text, analysis, at: marked.indexOf("‸") };
}

describe("diagnostics", () => {
  test.each([
    ["site.title", []],
    ["{ a = 1,, }", [[",", "expected a name"]]],
    ["site.titel", [["site.titel", "did you mean `title`"]]],
    [
      "{ a = 1 + True, b = nope }",
      [
        ["True", "works on Natural"],
        ["nope", "unknown variable"],
      ],
    ],
    ["let a = 1 + True let b = a + 1 in [ a, b ]", [["True", "works on Natural"]]],
    [
      "let a = ./gone in [ a.x, ./bad.dhall ]",
      [
        ["./gone", "no file"],
        ["./bad.dhall", "in bad.dhall:2:5"],
      ],
    ],
    [
      "[ ./lib/inner.dhall : { answer : Text } ]",
      [["./lib/inner.dhall : { answer : Text }", "in lib/inner.dhall:2:3"]],
    ],
    [
      "\\(x : Nat) -> [ x, y ]",
      [
        ["Nat", "unknown variable"],
        ["y", "unknown variable"],
      ],
    ],
    [
      "let idle = 1 in assert : 1 === 2",
      [
        ["idle", "never used"],
        ["assert : 1 === 2", "is false"],
      ],
    ],
  ])("of %s", async (marked, expected) => {
    const { text, analysis } = open(marked);
    const found = (await analysis.diagnostics()).map(({ start, end, message }) => [text.slice(start, end), message]);
    expect(found).toEqual(expected.map(([place, message]) => [place, expect.stringContaining(message)]));
  });

  test("include a check that runs out of steps", async () => {
    const text = "assert : Natural/fold 1000000 Natural (\\(x : Natural) -> x + 1) 0 === 0";
    const found = await analyze(text, { limits: { steps: 1000 } }).diagnostics();
    expect(found).toMatchObject([{ message: expect.stringContaining("limit of 1,000 steps") }]);
  });
});

test.each([
  ["let x‸s = [ 1 ] in xs", "xs : List Natural"],
  ["\\(a : Type) -> \\(it‸em : a) -> item", "item : a"],
  ["si‸te.title", "site : { title : Text, year : Natural }"],
  ["site.ti‸tle", "title : Text"],
  ["{ po‸rt = +1 }", "port : Integer"],
  ["./lib/in‸ner.dhall", "{ answer : Natural }"],
  ["let bad = 1 + True let n = 1 in [ bad, ‸n ]", "n : Natural"],
  ["let bad = 1 + True in b‸ad", undefined],
  ["let x = 1 -- a com‸ment\nin x", undefined],
])("hover at %s", async (marked, shown) => {
  const { analysis, at } = open(marked);
  expect((await analysis.hover(at))?.markdown).toBe(shown && `\`\`\`dhall\n${shown}\n\`\`\``);
});

describe("completion", () => {
  const SCHEMA = "let S = { Type = { a : Bool, b : { c : Text } }, default = {=} } in";

  test.each([
    ["site.‸", "title year"],
    ["let x = site.ti‸\nin x", "title year"],
    ["let f = \\(r : { `a b` : Bool }) -> [ { x = if (r.‸", "`a b`"],
    ['"Hello ${site.‸', "title year"],
    ["''\n${site.‸", "title year"],
    ["\\(x : (./lib/package.dhall).‸", "Mode inner"],
    ["(./lib/package.dhall).Mode.‸", "Dev Port"],
    ["site.{ year, ‸ }", "title"],
    ["{ site } with site.‸", "title year"],
    [`${SCHEMA} S::{ a = True, ‸ }`, "b"],
    [`${SCHEMA} S::{ b = { ‸`, "c"],
    ["let xs : List { a : Bool } = [ { ‸ } ] in xs", "a"],
    ["List/length { a : Bool } [ { ‸ } ]", "a"],
    ["merge { A = 1, ‸ } < A | B >.A", "B"],
    ["./‸", '"a b.txt" bad.dhall lib/'],
    ["[ 1, ./lib/pa‸", "inner.dhall package.dhall"],
    ['"site.‸"', ""],
    ["1 -- site.‸", ""],
  ])("at %s", async (marked, labels) => {
    const { analysis, at } = open(marked);
    expect((await analysis.completions(at)).map(({ label }) => label).join(" ")).toBe(labels);
  });

  test("offers the names in scope with their types, in place of the word so far", async () => {
    const { analysis, at } = open("let early = 1 let x = Natural/sh‸ let late = 2 in x");
    const offers = await analysis.completions(at);
    const range = { start: at - "Natural/sh".length, end: at };
    expect(offers.filter(({ kind }) => kind === "variable")).toEqual([
      { label: "early", kind: "variable", detail: "Natural", ...range },
      { label: "site", kind: "variable", detail: "{ title : Text, year : Natural }", ...range },
    ]);
    expect(offers.map(({ label }) => label)).toContain("Natural/show");
  });
});

test.each([
  ["let x = 1 let x = 2 in ‸x@1", undefined, "x = 1"],
  ["let x = 1 in \\(x : Bool) -> ‸x", undefined, "x : Bool"],
  ["let C = { port : Bool } in \\(c : C) -> c.po‸rt", undefined, "port : Bool"],
  ["let p = ./lib/package.dhall let i = p.inner in i.ans‸wer", "lib/inner.dhall", "answer = 42"],
  ["(./lib/package.dhall).Mode.Po‸rt", "lib/package.dhall", "Port : Natural"],
  ["missing ? ./ba‸d.dhall", "bad.dhall", "\n1 + True"],
])("the definition at %s", async (marked, file, written) => {
  const { analysis, at, text } = open(marked);
  const found = await analysis.definition(at);
  expect([found.file, (found.text ?? text).slice(found.start, found.start + written.length)]).toEqual([file, written]);
});

test("no question fails, wherever a text is cut off", async () => {
  const whole =
    'let p = ./lib/package.dhall let f = \\(a : Type) -> \\(x : { n : a }) -> x.n in { v = f Text { n = "${site.title}" } } with w = p.Mode.Dev';
  for (let length = 0; length < whole.length; length++) {
    for (const analysis of [open(whole.slice(0, length)).analysis, open(whole).analysis]) {
      const questions = [
        analysis.diagnostics(),
        analysis.hover(length),
        analysis.completions(length),
        analysis.definition(length),
      ];
      await expect(Promise.all(questions)).resolves.toHaveLength(4);
    }
  }
});
