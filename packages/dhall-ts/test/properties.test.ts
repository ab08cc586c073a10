import fc from "fast-check";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { decode } from "../dist/binary/decode.js";
import { encode } from "../dist/binary/encode.js";
import { quote } from "../dist/evaluate/quote.js";
import { readJson } from "../dist/formats/read-json.js";
import { writeYaml } from "../dist/formats/yaml.js";
import { DhallError, evaluate } from "../dist/index.js";
import { parse, parseWithComments } from "../dist/parse/parse.js";
import { formatSource } from "../dist/print/format.js";
import { print } from "../dist/print/printer.js";
import { withoutUnusedBindings } from "../dist/refactor/unused-bindings.js";
import { close } from "../dist/typecheck/close.js";
import { expression, typedProgram } from "./arbitrary.ts";

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 23), numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const hex = (expr) => Buffer.from(encode(expr)).toString("hex");
const parsed = (text) => parse({ name: "test", text });
const commentsOf = (text) =>
  [...parseWithComments({ name: "test", text }).comments].sort(([a], [b]) => a - b).map((span) => text.slice(...span));
const edits = (unit) => fc.array(fc.tuple(fc.nat(), fc.nat(3), unit), { minLength: 1, maxLength: 3 });
const damaged = (items, changes) =>
  changes.reduce((all, [at, cut, item]) => all.toSpliced(at % (all.length + 1), cut, item), [...items]);

async function raisesOnlyOurs(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof DhallError)) throw error;
    expect(error.format()).toMatch(/^error: /);
  }
}

test("what is printed parses back to the same expression", () => {
  const holds = (expr, ascii, oneLine) => expect(hex(parsed(print(expr, { ascii, oneLine })))).toBe(hex(expr));
  fc.assert(
    fc.property(expression, fc.boolean(), fc.boolean(), (...args) => void holds(...args)),
    SEEDED,
  );
});

test("what is encoded decodes to the same expression", () => {
  fc.assert(
    fc.property(expression, (expr) => hex(decode(encode(expr))) === hex(expr)),
    SEEDED,
  );
});

test("normalising keeps the type, and a normal form is its own", () => {
  const property = fc.property(typedProgram, (text) => {
    const before = close(parsed(text));
    const after = close(parsed(print(quote(before.value))));
    expect(print(quote(after.type))).toBe(print(quote(before.type)));
    expect(print(quote(after.value))).toBe(print(quote(before.value)));
  });
  fc.assert(property, SEEDED);
});

test("removing unused bindings keeps the value", () => {
  const normal = (expr) => hex(quote(close(expr).value));
  fc.assert(
    fc.property(
      typedProgram,
      (text) => normal(withoutUnusedBindings(parsed(text)).expression) === normal(parsed(text)),
    ),
    SEEDED,
  );
});

test("formatting keeps the meaning and every comment, and is idempotent", () => {
  const comments = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom(" -- C#\n", " {- C# -} ", "\n\n{- C#\n  {- let -} in -}\n\n")),
    { maxLength: 6 },
  );
  const property = fc.property(expression, comments, (expr, insertions) => {
    const words = print(expr, { oneLine: true }).split(" ");
    for (const [index, [at, comment]] of insertions.entries())
      words[at % words.length] += comment.replace("#", `${index}!`);
    const text = words.join(" ");
    let meaning: string;
    try {
      meaning = hex(parsed(text));
    } catch {
      // The comment fell inside a quoted name.
      return fc.pre(false);
    }
    const formatted = formatSource({ name: "test", text });
    expect(hex(parsed(formatted))).toBe(meaning);
    expect(commentsOf(formatted)).toEqual(commentsOf(text));
    expect(formatSource({ name: "test", text: formatted })).toBe(formatted);
  });
  fc.assert(property, SEEDED);
});

test("damaged source raises only our own errors", async () => {
  const source = fc.oneof(
    typedProgram,
    expression.map((expr) => print(expr)),
  );
  const token = fc.constantFrom(
    "",
    ..."(){}[]<>,.:=@`\"'\\$01xn\n",
    "''\n",
    "${",
    "{-",
    " Type ",
    " Kind ",
    " Sort ",
    "\ud800",
  );
  const property = fc.asyncProperty(source, edits(token), (text, changes) =>
    raisesOnlyOurs(() => evaluate(damaged(text, changes).join(""), { host: {}, json: true })),
  );
  await fc.assert(property, SEEDED);
});

test("damaged binary raises only our own errors", async () => {
  const property = fc.asyncProperty(expression, edits(fc.nat(255)), (expr, changes) =>
    raisesOnlyOurs(() => print(decode(Uint8Array.from(damaged(encode(expr), changes))))),
  );
  await fc.assert(property, SEEDED);
});

test("YAML 1.1 and 1.2 read back every text as it was", () => {
  const tricky = fc.constantFrom(
    "no",
    "1e3",
    "0755",
    "null",
    "a: ",
    " x",
    "~",
    "<<",
    "=",
    "1_000",
    "1:30",
    "2026-03-01",
    ".inf",
    "e3",
    "_",
    "#",
    "-",
    "\n",
    " ",
    "\u2028",
    "\x85",
    "a",
    "---",
  );
  const text = fc.oneof(
    fc.array(tricky, { maxLength: 4 }).map((parts) => parts.join("")),
    fc.string({ unit: "binary" }),
  );
  const property = fc.property(text, text, (key, value) => {
    const data = new Map([[key, [value, new Map([[value, key]])]]]);
    for (const version of ["1.1", "1.2"])
      expect(parseYaml(writeYaml(data, false), { version, mapAsMap: true })).toEqual(data);
  });
  fc.assert(property, SEEDED);
});

test("the JSON reader accepts what JSON.parse does, and nothing else", () => {
  const accepts = (read) => {
    try {
      return read() !== undefined;
    } catch (error) {
      // Two refusals of our own, where JSON.parse would lose data.
      fc.pre(!/too large for a Double|given twice/.test(error.message));
      return false;
    }
  };
  const property = fc.property(
    fc.json({ maxDepth: 2 }),
    edits(fc.constantFrom("", ...'{}[],:"\\0-. \n')),
    (json, changes) =>
      [json, damaged(json, changes).join("")].every(
        (text) => accepts(() => readJson({ name: "test", text })) === accepts(() => JSON.parse(text)),
      ),
  );
  fc.assert(property, SEEDED);
});
