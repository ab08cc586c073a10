import { expect, test } from "vitest";
import { folder } from "./terminal.ts";

const PROGRAM = `
import { configure } from ${JSON.stringify(new URL("../dist/bundle/node.js", import.meta.url).href)};
const type = "{ key : Text, port : Natural }";
const { config, args } = await configure({ program: "app", type, fallback: '{ key = "", port = 1 }' });
console.log(config.port, ...args);`;
const port = (n) => `{ key = env:KEY as Text, port = ${n} }`;
const OWN = { ".config/app/config.dhall": port(2) };

function run(args, env = {}, files = {}) {
  return folder({ "app.mjs": PROGRAM, "my c.dhall": port(4), "c.dhall": port(5), ...files }).node(
    ["app.mjs", ...args],
    "",
    { KEY: "hunter2", ...env },
  );
}

test.for([
  ["the default", [], {}, {}, "1\n"],
  ["the user's file", [], {}, OWN, "2\n"],
  ["the variable before that", [], { CONFIG: port(3) }, OWN, "3\n"],
  [
    "a bare path before that",
    ["x", "--config", "my c.dhall", "--", "--typecheck"],
    { CONFIG: port(3) },
    OWN,
    "4 x -- --typecheck\n",
  ],
  ["an expression", ["--config=./c.dhall with port = 80"], {}, {}, "80\n"],
  ["--typecheck", ["--config=env:C", "--typecheck"], { C: port(6) }, {}, "--config is valid\n"],
  ["--print-config-type", ["--print-config-type"], { CONFIG: "broken {" }, {}, "{ key : Text, port : Natural }\n"],
])("a program takes %s", async ([, args, env, files, out]) => {
  expect(await run(args, env, files)).toEqual({ status: 0, out, err: "" });
});

test("a bad configuration ends the program, with its place and without its secret", async () => {
  const { status, out, err } = await run(
    ["--config=bad.dhall"],
    {},
    { "bad.dhall": `let _ = assert : env:KEY as Text === ""\nin ${port(1)}` },
  );
  expect([status, out]).toEqual([1, ""]);
  expect(err).toMatch(/^error: bad.dhall:1:9 {2}this assertion is false\n.*- "<hidden>"/s);
  expect(err).not.toContain("hunter2");
});
