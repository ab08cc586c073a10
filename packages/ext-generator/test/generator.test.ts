import dataset from "@kitchensink/ext-dataset";
import generator from "@kitchensink/ext-generator";
import { buildSite, withSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

const extensions = [dataset, generator];
const OUTPUT = "/gen/out/a.cmark__out.txt";
const ECHO = "process.stdin.pipe(process.stdout)";

const running = (script: string, fields: object = {}) =>
  `=generator:cmd.json\n${JSON.stringify({ cmd: process.execPath, args: ["-e", script], target: "out.txt", ...fields })}\n`;

const build = (article: string, flags = {}) => buildSite({ extensions, files: { "a.cmark": article }, ...flags });

test("passes its arguments with no shell between", async () => {
  const args = ["-p", "process.argv[1]", "$HOME; *"];
  expect((await build(running("", { args }))).text(OUTPUT)).toBe("$HOME; *\n");
});

test("gives the earlier datasets on standard input, with their numbers as written", async () => {
  const datasets = "=base:dataset.json n\n[9007199254740993, 1.10]\n=base:dataset.csv t\na,b\n";
  const site = await build(`${datasets}${running(ECHO)}=base:dataset.json later\n1\n`);
  expect(site.text(OUTPUT)).toBe('{"n":[9007199254740993, 1.10],"t":"a,b\\n"}');
});

test.each([
  [{ stdin: "café" }, "café"],
  [{ stdin_json: { a: [1] } }, '{"a":[1]}'],
])("gives %j on standard input", async (fields, input) => {
  expect((await build(running(ECHO, fields))).text(OUTPUT)).toBe(input);
});

test.each([
  ["is missing", running("", { cmd: "./no-such-program" }), /no-such-program/],
  ["fails", running("console.error('out of ' + 'cheese'); process.exit(3)"), /out of cheese/],
  ["hangs", running("setInterval(() => {}, 1000)"), /setInterval/],
])("reports one that %s, and keeps the earlier output", (fault, article, said) =>
  withSite({ extensions, files: { "a.cmark": running("console.log('first')") } }, async (site) => {
    await site.build();
    site.edit({ "a.cmark": article });
    const built = await site.build(fault === "hangs" ? { commandSeconds: 0.3 } : {});
    expect(built.diagnostics).toMatchObject([{ severity: "error", location: { file: "a.cmark", line: 1 } }]);
    expect(built.diagnostics.map(({ message, hint }) => `${message} ${hint}`).join()).toMatch(said);
    expect(built.text(OUTPUT)).toBe("first\n");
  }),
);

test.each([{ exec: false }, { untrusted: true }])("runs nothing with %j, and says so", async (flags) => {
  const site = await build(running("console.log('ran')"), flags);
  expect(site.has(OUTPUT)).toBe(false);
  expect(site.diagnostics).toMatchObject([{ severity: "warning", location: { file: "a.cmark" } }]);
});

test.each(["x/../../../up.txt", "/root.txt", "a\\b", ""])("refuses the target %j", async (target) => {
  const site = await build(running(ECHO, { target }));
  expect(site.diagnostics).toMatchObject([{ severity: "error", location: { line: 2 } }]);
  expect(site.urls).toEqual([]);
});
