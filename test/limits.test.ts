import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { article, read, scratchFolder, write } from "../packages/engine/test/site.ts";
import { COMMAND } from "./support/command.ts";

const DEEP = 20_000;
const nested = (open: string, close: string) => open.repeat(DEEP) + close.repeat(DEEP);
const dhall = (text: string) => `=base:main-content.dhall\n{ format = "cmark", contents = ${text} }\n`;
const doubling = Array.from({ length: 40 }, (_, n) => `let t${n + 1} = t${n} ++ t${n}`).join(" ");
const aliases = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`).join("\n");

const RUNAWAYS = {
  "size.cmark": article("A", "x".repeat(33 * 2 ** 20)),
  "quotes.cmark": article("A", `${">".repeat(DEEP)} deep`),
  "json.cmark": `=base:dataset.json d\n${nested("[", "]")}\n`,
  "yaml.cmark": `=base:dataset.yaml d\n${nested("[", "]")}\n`,
  "yaml-aliases.cmark": `=base:dataset.yaml d\na0: &a0 x\n${aliases}\n`,
  "front-matter.md": `---\nkey: ${nested("[", "]")}\n---\n`,
  "mustache.cmark": `=base:main-content.mustache\n${nested("{{#a}}", "{{/a}}")}\n`,
  "dhall-nesting.cmark": dhall(`${"(".repeat(DEEP)}"x"${")".repeat(DEEP)}`),
  "dhall-time.cmark": dhall("Natural/show (Natural/fold 1000000000000 Natural (\\(n : Natural) -> n + 1) 0)"),
  "dhall-memory.cmark": dhall(`let t0 = "x" ${doubling} in t40`),
};

test("past a limit, the error names the file and the limit, under a cap on memory and time", () => {
  const cwd = scratchFolder();
  write(cwd, RUNAWAYS);
  const args = ["--max-old-space-size=512", COMMAND, "check", "--format", "json"];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 100_000 });
  expect(status).toBe(1);
  const faults = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity !== "notice");
  const messages = Object.fromEntries(
    faults.map(({ location, message, hint }) => [location.file, `${message} ${hint}`]),
  );
  expect(messages).toEqual(
    Object.fromEntries(
      Object.keys(RUNAWAYS).map((file) => [file, expect.stringMatching(/(?:limit|more than|deeper than)\D*\d/)]),
    ),
  );
});

test.skipIf(process.platform === "win32")(
  "a write that fails halfway leaves the earlier file whole, and the next build is right",
  () => {
    const cwd = scratchFolder();
    const produce = (limit: string) =>
      spawnSync("sh", ["-c", `ulimit -f ${limit}; exec "$@"`, "sh", process.execPath, COMMAND, "produce"], {
        cwd,
        encoding: "utf8",
      });
    write(cwd, { "kitchen-sink.json": '{"search": false}', "a.cmark": article("A"), "film.mp4": "short" });
    expect(produce("unlimited").status).toBe(0);
    const before = read(join(cwd, "www"));

    // A cap on the size of files stands in for a full disk: both cut a write short.
    const film = "long".repeat(2 ** 18);
    write(cwd, { "film.mp4": film });
    expect(produce("200")).toMatchObject({ status: 1, stderr: expect.stringMatching(/EFBIG.*\nhint: /) });
    expect(read(join(cwd, "www"))).toEqual(before);
    expect(produce("unlimited").status).toBe(0);
    expect(read(join(cwd, "www"))).toEqual({ ...before, "videos/film.mp4": film });
  },
);
