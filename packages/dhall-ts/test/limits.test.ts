import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { evaluate } from "../dist/index.js";
import { formatSource } from "../dist/print/format.js";
import { failure } from "./in-memory.ts";

const NESTING_LIMIT = 500;
const repeat = (count, item, separator = " ") =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

describe("long programs", () => {
  // A budget of steps in proportion to the size stands in for a clock.
  test.each([
    ["parentheses", 200, (n) => `${"(".repeat(n)}${n}${")".repeat(n)}`],
    ["lets", 10_000, (n) => `let x = 0 ${repeat(n, () => "let x = x + 1")} in x`],
    ["nested lets", 10_000, (n) => `let x0 = 0 in ${repeat(n, (i) => `let x${i + 1} = x${i} + 1 in`)} x${n}`],
    ["list items", 100_000, (n) => `List/length Natural [ ${repeat(n, String, ", ")} ]`],
    ["operands", 20_000, (n) => repeat(n, () => "1", " + ")],
    ["updates", 10_000, (n) => `({ a = 0 } ${repeat(n, (i) => `with a = ${i + 1}`)}).a`],
    [
      "prepended items",
      50_000,
      (n) => `List/length Bool (Natural/fold ${n} (List Bool) (\\(xs : List Bool) -> [ True ] # xs) ([] : List Bool))`,
    ],
    [
      "composed functions",
      50_000,
      (n) =>
        `Natural/fold ${n} (Natural -> Natural) (\\(f : Natural -> Natural) -> \\(x : Natural) -> f x + 1) (\\(x : Natural) -> x) 0`,
    ],
  ])("%s × %i", async (_, count, program) => {
    expect(await evaluate(program(count), { limits: { steps: 30 * count } })).toBe(count);
  });

  test("an unused binding is never evaluated", async () => {
    const text = "let never = Natural/fold 1000000000000 Natural (\\(x : Natural) -> x + 1) 0 in 1";
    expect(await evaluate(text, { limits: { steps: 1000 } })).toBe(1);
  });
});

describe.each([
  ["lists", (n) => `${"[".repeat(n)}1${"]".repeat(n)}`],
  ["records", (n) => `${"{ a = ".repeat(n)}1${"}".repeat(n)}`],
  ["arguments", (n) => `${"Natural/subtract 1 (".repeat(n)}1${")".repeat(n)}`],
  ["interpolations", (n) => `${'"${'.repeat(n)}""${'}"'.repeat(n)}`],
  ["conditionals", (n) => `${"if False then 0 else ".repeat(n)}1`],
])("nested %s", (_, program) => {
  test("work up to the limit", async () => {
    expect(await evaluate(program(NESTING_LIMIT))).toBeDefined();
    expect(formatSource({ name: "deep", text: program(NESTING_LIMIT) })).toMatch(/\n$/);
  });

  test("are refused past it, at their place", async () => {
    const error = await failure(evaluate(program(50_000), { file: "deep.dhall" }));
    expect(error).toMatchObject({ kind: "limit", location: { file: "deep.dhall" } });
    expect(error.message).toContain("limit of 500 levels");
  });
});

test.each([
  ["steps", "Natural/fold 1000000000000 Natural (\\(x : Natural) -> x + 1) 0", "--max-steps=50000000"],
  ["steps", "Natural/fold 100 Natural (\\(x : Natural) -> x * x) 2", "--max-steps=50000000"],
  ["characters", 'Natural/fold 100 Text (\\(x : Text) -> x ++ x) "a"'],
  ["MB of memory", "Natural/fold 100 (List Bool) (\\(x : List Bool) -> x # x) [ True ]"],
  [
    "MB of memory",
    "Natural/fold 1000000000 (Bool -> Bool) (\\(f : Bool -> Bool) -> \\(x : Bool) -> f x) (\\(x : Bool) -> x)",
  ],
])("a runaway ends at the limit of %s, in a small heap: %s", (limit, input, ...flags) => {
  const command = fileURLToPath(new URL("../bin/dhall-ts.js", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, ["--max-old-space-size=128", command, "to-json", ...flags], {
    input,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(stderr).toMatch(new RegExp(`^error: \\(stdin\\):1:1 .* more than the limit of [\\d,]+ ${limit}\n`));
  expect(status).toBe(1);
});

test("a long fold takes 7 steps a round, and goes on where a deep call interrupted it", async () => {
  const additions = "Natural/fold 100000 Natural (\\(x : Natural) -> x + 1) 0";
  expect(await evaluate(additions, { limits: { steps: 701_000 } })).toBe(100_000);
  expect((await failure(evaluate(additions, { limits: { steps: 699_000 } }))).kind).toBe("limit");
  const interrupted = `
    let F = Natural -> Natural
    let deep = Natural/fold 1000 F (\\(f : F) -> \\(x : Natural) -> f x + 1) (\\(x : Natural) -> x)
    let is = \\(a : Natural) -> \\(b : Natural) -> Natural/isZero (Natural/subtract a b + Natural/subtract b a)
    in Natural/fold 30000 Natural (\\(x : Natural) -> if is x 20000 then deep x else x + 1) 0`;
  expect(await evaluate(interrupted)).toBe(30_999);
});

test("the library refuses a list that keeps doubling", async () => {
  const error = await failure(
    evaluate("Natural/fold 100 (List Bool) (\\(x : List Bool) -> x # x) [ True ]", { limits: { items: 1000 } }),
  );
  expect(error.message).toContain("limit of 1,000 items");
});

test("arguments that nest deeply reach a function of several parameters in their order", async () => {
  const text = `
    let F = Natural -> Natural
    let deep = Natural/fold 1000 F (\\(f : F) -> \\(x : Natural) -> f x + 1) (\\(x : Natural) -> x)
    let digits = \\(a : Natural) -> \\(b : Natural) -> let ab = deep (a * 2 + b) in \\(c : Natural) -> ab * 2 + c
    let late = \\(a : Natural) -> if Natural/even (deep a) then digits a else digits 0
    in [ digits (deep 1) (deep 2) (deep 3), late 2 (deep 0) 1, List/fold Natural [ 2, 4 ] Natural (\\(a : Natural) -> late a 0) 0 ]`;
  expect(await evaluate(text)).toEqual([9011, 4009, 4024]);
});

test("a result that doubles through sharing is refused", async () => {
  const text = `let x = 1 ${repeat(60, () => "let x = { a = x, b = x }")} in x`;
  expect((await failure(evaluate(text, { limits: { items: 10_000 } }))).message).toContain("limit of 10,000 items");
});
