import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./terminal.ts";

/** The standard encodes a small Natural as the CBOR array [15, n]. */
const hashOf = (n) =>
  `sha256:${createHash("sha256")
    .update(Buffer.from([0x82, 0x0f, n]))
    .digest("hex")}`;
const DATA =
  '{ a = None Text, b = [] : List Bool, m = [ { mapKey = "2", mapValue = 1.0 }, { mapKey = "1", mapValue = 0.5 } ] }';

test.for([
  ["normalise", "\\(x : Bool) -> x && True", "λ(x : Bool) → x\n"],
  ["--ascii --alpha --annotate", "\\(x : Bool) -> x", "(\\(_ : Bool) -> _) : Bool -> Bool\n"],
  ["type", "[ ./one.dhall ]", "List Natural\n"],
  ["resolve", "./one.dhall + 1", "1 + 1\n"],
  ["resolve --transitive-dependencies", "./lib/two.dhall", "lib/two.dhall\none.dhall\n"],
  ["hash --file lib/two.dhall", "", `${hashOf(2)}\n`],
  ["--offline --mirror https://example.test/v1=lib", "https://example.test/v1/three.dhall", "3\n"],
  [
    "to-json",
    "{ n = [ 123456789012345678901234567890 ] }",
    '{\n  "n": [\n    123456789012345678901234567890\n  ]\n}\n',
  ],
  ["to-json --compact --preserve-null", DATA, '{"a":null,"b":[],"m":{"2":1,"1":0.5}}\n'],
  [
    "to-json --compact --omitEmpty --no-maps",
    DATA,
    '{"m":[{"mapKey":"2","mapValue":1},{"mapKey":"1","mapValue":0.5}]}\n',
  ],
  ["to-json --compact --key k --value v --omitNull", '[ { k = "a", v = 1 } ]', '{"a":1}\n'],
  ["to-yaml", DATA, 'b: []\nm:\n  "2": 1.0\n  "1": 0.5\n'],
  [
    "to-yaml --documents",
    '[ { t = [ "no", "a\\nb\\n" ] }, { t = [ "x" ] } ]',
    '---\nt:\n  - "no"\n  - |\n    a\n    b\n---\nt:\n  - x\n',
  ],
  ["to-text", '"a\\n${Natural/show 1}"', "a\n1"],
  ["to-bash --declare N", "Some 1", "declare -r -i N=1\n"],
  [
    "from-json",
    '[{"n":9007199254740993,"x":1},{"n":1,"x":1.0,"o":-1}]',
    "[ { n = 9007199254740993, o = None Integer, x = 1.0 }\n, { n = 1, o = Some -1, x = 1.0 }\n]\n",
  ],
  ["from-json type", '{"a":[true]}', "{ a : List Bool }\n"],
  [
    ["from-yaml", "{ e : < on | off >, m : List { mapKey : Text, mapValue : Date } }"],
    "e: on\nm: {1.10: 2026-03-01}",
    '{ e = < off | on >.on, m = [ { mapKey = "1.10", mapValue = 2026-03-01 } ] }\n',
  ],
  ["format", "-- top\n{a.b=0x10, -- why\nc}", "-- top\n{ a.b = 0x10 -- why\n, c\n}\n"],
  [
    "lint",
    "let x = 1 let y = x let x = 2 let t = assert : 1 === 1 in x@1",
    "let x = 1\n\nlet t = assert : 1 === 1\n\nin  x\n",
  ],
])("dhall-ts %s", async ([args, input, out]) => {
  const { dhall } = folder({ "one.dhall": "1", "lib/two.dhall": "../one.dhall + 1", "lib/three.dhall": "3" });
  expect(await dhall(args, input)).toEqual({ status: 0, out, err: "" });
});

test.for([
  ["to-json", "{ a = { b = NaN } }", 1, "(stdin):1:9  `a.b` is NaN"],
  ["to-text", "1", 1, "should be Text"],
  ["--file nowhere.dhall", "", 1, "cannot read nowhere.dhall: no such file"],
  ["from-json", '{\n"a": 1,\n}', 1, "(stdin):3:1"],
  [["from-yaml", "{ a : List Natural }"], "a:\n- 1\n- x", 1, "(stdin):3:3  `a[1]` should be Natural"],
  ["from-json", '{"a": 1, "a": 2}', 1, "(stdin):1:10  this key is given twice"],
  ["from-yaml", "? [a]\n: 1", 1, "(stdin):1:3  a key must be plain text"],
  ["decode", "not binary", 1, "not binary Dhall"],
  ["lint --check", "let x = 1 in 2", 1, "(stdin):1:5  `x` is never used"],
  ["to-jsno", "", 2, "did you mean `to-json`?"],
  ["to-json --compcat", "", 2, "did you mean `--compact`?"],
  ["to-json --output", "", 2, "--output takes FILE"],
])("dhall-ts %s fails", async ([args, input, status, message]) => {
  expect(await folder().dhall(args, input)).toEqual({ status, out: "", err: expect.stringContaining(message) });
});

test("a result that overfills the pipe arrives whole", async () => {
  const { out } = await folder().dhall("to-text", 'Natural/fold 18 Text (\\(x : Text) -> x ++ x) "é."');
  expect(out === "é.".repeat(2 ** 18)).toBe(true);
});

test("encode and decode undo each other", async () => {
  const { dhall } = folder();
  await dhall("encode --output x.dhallb", "./a + 1");
  expect((await dhall("decode --file x.dhallb")).out).toBe("./a + 1\n");
});

test("diff shows only what differs", async () => {
  const result = await folder().dhall(["diff", "{ a = 1, b = [ 1, 2 ], c = 1 }", "{ a = 0 + 1, b = [ 1, 3 ], d = 1 }"]);
  expect(result).toMatchObject({ status: 1, out: "- b[1] = 2\n+ b[1] = 3\n- c = 1\n+ d = 1\n" });
});

test("mixed JSON survives the trip to Dhall and back", async () => {
  const { dhall } = folder();
  const json = '{"mixed":[1,"a",{"b":[true,0.5]},null]}\n';
  expect((await dhall("to-json --compact", (await dhall("from-json", json)).out)).out).toBe(json);
});

test.skipIf(process.platform === "win32")("Bash reads back what to-bash declares", async () => {
  const { out } = await folder().dhall("to-bash --declare X", '[ "it\'s $(echo no) `x` \\\\ *", "a\\nb" ]');
  expect(execFileSync("bash", ["-c", `${out}printf '%s|' "\${X[@]}"`], { encoding: "utf8" })).toBe(
    "it's $(echo no) `x` \\ *|a\nb|",
  );
});

test("to-ts declares each type of a package, by name where it recurs", async () => {
  const text =
    "let Mode = < Dev | Port : Natural > in { Mode, App = { Type = { `a-b` : Optional Mode, env : List { mapKey : Text, mapValue : List Text } }, default = {=} } }";
  expect((await folder().dhall("to-ts", text)).out).toBe(
    'export type App = {\n  "a-b"?: Mode;\n  env: { [key: string]: Array<string> };\n};\n\nexport type Mode = "Dev" | number;\n',
  );
});

describe("editing files", () => {
  test("--check changes nothing, and a broken file neither changes nor stops the others", async () => {
    const { dhall, read, path } = folder({ "bad.dhall": "{ a =", "good.dhall": "[1,2]" });
    expect(await dhall("format --check good.dhall")).toMatchObject({
      status: 1,
      err: "error: good.dhall is not formatted\n",
    });
    expect(read("good.dhall")).toBe("[1,2]");
    expect((await dhall("format --inplace bad.dhall good.dhall")).status).toBe(1);
    expect([read("bad.dhall"), read("good.dhall"), readdirSync(path).length]).toEqual(["{ a =", "[ 1, 2 ]\n", 2]);
  });

  test.skipIf(process.platform === "win32")("a link, permissions and CRLF are kept", async () => {
    const { dhall, read, path } = folder({ "real.dhall": "-- c\r\n[1]\r\n" });
    chmodSync(join(path, "real.dhall"), 0o600);
    symlinkSync("real.dhall", join(path, "link.dhall"));
    await dhall("format link.dhall");
    expect(read("real.dhall")).toBe("-- c\r\n[ 1 ]\r\n");
    expect([
      lstatSync(join(path, "link.dhall")).isSymbolicLink(),
      statSync(join(path, "real.dhall")).mode & 0o777,
    ]).toEqual([true, 0o600]);
  });

  test("freeze pins URLs, files too with --all, and renews a stale hash", async () => {
    const { dhall, read, write } = folder({ "m/x": "1", y: "2", "a.dhall": "[ https://e.test/x, ./gone ? ./y ]" });
    const freeze = (flags) => dhall(`freeze --mirror https://e.test=m ${flags}`);
    const tokens = () => read("a.dhall").trim().split(/\s+/).join(" ");
    await freeze("a.dhall");
    expect(tokens()).toBe(`[ https://e.test/x ${hashOf(1)} , ./gone ? ./y ]`);
    await freeze("--all --cache a.dhall");
    write("y", "3");
    expect((await freeze("--all --cache --check a.dhall")).status).toBe(1);
    await freeze("--all --cache a.dhall");
    expect(tokens()).toBe(`[ missing ${hashOf(1)} ? https://e.test/x , ./gone ? missing ${hashOf(3)} ? ./y ]`);
    expect((await dhall("to-json --compact --offline --file a.dhall")).out).toBe("[1,3]\n");
  });
});
