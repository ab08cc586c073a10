import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, folder } from "./terminal.ts";

const nested = (open, inside, close, depth) => open.repeat(depth) + inside + close.repeat(depth);
const parenthesised = (inside) => nested("(", inside, ")", 2000);
const succeeded = (out) => ({ status: 0, out, err: "" });

test("the command takes 10,000 levels of every kind of syntax", async () => {
  const deep = (open, inside, close = "") => nested(open, inside, close, 10_000);
  const program = `
    { a = ${deep("(", "1", ")")}
    , b = ${deep("[", "1", "]")}
    , c = ${deep("{ a = ", "1", "}")}
    , d = ${deep("let x = ", "1", " in x + 1")}
    , e = (${deep("\\(x : Bool) -> ", "1")}) ${deep("True ", "")}
    , f = ${deep("if False then 0 else ", "1")}
    , g = ${deep("1 + (", "1", ")")}
    }`;
  expect(await folder().dhall("to-json --compact", program)).toEqual(
    succeeded(`{"a":1,"b":${deep("[", "1", "]")},"c":${deep('{"a":', "1", "}")},"d":10001,"e":1,"f":1,"g":10001}\n`),
  );
});

test.for(["from-json", "from-yaml"])("%s takes deep data", async (command) => {
  const { status, out } = await folder().dhall(command, nested('{"a":[', "1", "]}", 300));
  expect([status, out.replace(/\s/g, "")]).toEqual([0, nested("{a=[", "1", "]}", 300)]);
});

test("the command follows a chain of 600 imports", async () => {
  const files = Array.from({ length: 601 }, (_, index) => [index, index === 0 ? "0" : `./${index - 1} + 1`]);
  expect(await folder(Object.fromEntries(files)).dhall("to-json", "./600")).toEqual(succeeded("600\n"));
});

test("a deep value is found in the cache", async () => {
  const { dhall } = folder();
  const hash = (await dhall("hash --cache", nested("Some (", "1", ")", 2000))).out;
  expect(await dhall("to-json", `missing ${hash}`)).toEqual(succeeded("1\n"));
});

test.skipIf(process.platform === "win32")("a deep text may come from a pipe that is given as a file", async () => {
  const { node } = folder({ deep: parenthesised("1") });
  const script = `execSync('cat deep | "$NODE" "$COMMAND" --file /dev/stdin', { stdio: "inherit" })`;
  const env = { PATH: process.env.PATH, NODE: process.execPath, COMMAND };
  expect(await node(["-e", `require("node:child_process").${script}`], "", env)).toEqual(succeeded("1\n"));
});

test("a deep file is formatted with its imports, and the faults of other files show once", async () => {
  const { dhall, read } = folder({ bad: "[", deep: parenthesised("./inner"), inner: "[1]" });
  const { status, err } = await dhall("format --transitive bad deep");
  expect([status, err.match(/^error: \w+/gm)]).toEqual([1, ["error: bad"]]);
  expect([read("deep"), read("inner")]).toEqual(["./inner\n", "[ 1 ]\n"]);
});

test("a fault in a deep text is reported at its place", async () => {
  const { status, err } = await folder().dhall("type", parenthesised("\n1 + True"));
  expect([status, err.slice(0, 18)]).toEqual([1, "error: (stdin):2:5"]);
});

test("the command fetches an import that is larger than the library allows", async () => {
  const server = createServer((_, response) => response.end(Buffer.alloc(33 * 2 ** 20, "a")));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => server.close());
  const program = `let unused = http://127.0.0.1:${server.address().port}/large as Text in 1`;
  expect(await folder().dhall("to-json", program)).toEqual(succeeded("1\n"));
});
