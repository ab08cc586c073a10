import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { createProgram } from "../src/arguments/program.ts";
import { withProgress } from "../src/terminal/progress.ts";
import { article, CONFIG, test } from "./command.ts";

const site = { "kitchen-sink.json": CONFIG, "a.cmark": article("A") };

test("prints its version", async ({ folder }) => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(await folder.run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("the manual names every flag", () => {
  const manual = readFileSync(new URL("../../../docs/command-line.md", import.meta.url), "utf8");
  const flagsOf = (command) => [...command.options.map(({ long }) => long), ...command.commands.flatMap(flagsOf)];
  expect(
    createProgram()
      .commands.flatMap(flagsOf)
      .filter((flag) => !manual.includes(`\`${flag}`)),
  ).toEqual([]);
});

test.for([
  ["produce --outdir x", "Did you mean --outDir"],
  ["produce --var novalue", "key=value"],
  ["produce --jobs 0", "1 or more"],
  ["produce --srcDir nowhere", 'no folder "nowhere"'],
  ["produce --ksFile none.json", 'no file "none.json"'],
  ["serve --tlsKeyFile key.pem", "both a key and a certificate"],
])("exits with 2 for %s", async ([call, message], { folder }) => {
  const { status, stderr } = await folder.run(...call.split(" "));
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(folder.has("www")).toBe(false);
});

test("takes the original's flags, and ends with one line", async ({ folder }) => {
  const greeting = "=base:main-content.mustache\nHello, {{kitchensink.vars.who}}\n";
  folder.write({ "in/a.cmark": article("A", greeting), "other.json": { ...CONFIG, title: "Other" } });
  const result = await folder.run(..."produce --srcDir in --outDir out --ksFile other.json --var who=a=b".split(" "));
  expect(result).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^Produced \d+ targets in out .*\n$/),
  });
  expect(folder.read("out/a.html")).toContain("Hello, a=b");
  expect(folder.read("out/atom.xml")).toContain("Other");
});

test("reports every broken article in one run, with no stack, and writes nothing", async ({ folder }) => {
  folder.write({
    ...site,
    "b.cmark": '=base:preamble.json\n{"title": "B",}\n',
    "c.cmark": "=base:main-contnet.cmark\n",
  });
  const { status, stdout, stderr } = await folder.run("produce");
  expect(status).toBe(1);
  expect(stderr).toMatch(/b\.cmark:2:14.*\n +2 \| \{"title": "B",\}\n +\| +\^/);
  expect(stderr).toMatch(/c\.cmark:1:.*hint: .*main-content/s);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stdout).toBe("Failed with 2 errors.\n");
  expect(folder.has("www")).toBe(false);
});

test("explains a rebuild, times it, and cleans only when it is not a dry run", async ({ folder }) => {
  await folder.write(site).run("produce");
  folder.write({ "b.cmark": article("B"), "www/stray.txt": "", "www/CNAME": "" });
  const dry = await folder.run("produce", "--clean", "--dry-run");
  expect(dry.stdout).toMatch(/would make \/b\.html.*would remove www.stray\.txt\n/s);
  expect([folder.has("www/stray.txt"), folder.has("www/b.html")]).toEqual([true, false]);
  const real = await folder.run("produce", "--clean", "--explain", "--timings");
  expect(real.stdout).toMatch(/^made \/b\.html: .*By phase.*ms +load/ms);
  expect([folder.has("www/stray.txt"), folder.has("www/CNAME")]).toEqual([false, true]);
});

test("--no-exec skips a generator with a warning, which --strict makes a failure", async ({ folder }) => {
  const command = { cmd: process.execPath, args: ["-e", "require('fs').writeFileSync('ran', '')"], target: "t.txt" };
  folder.write({ ...site, "b.cmark": article("B", `=generator:cmd.json\n${JSON.stringify(command)}\n`) });
  expect(await folder.run("produce", "--no-exec")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning/),
  });
  expect((await folder.run("produce", "--no-exec", "--strict")).status).toBe(1);
  expect(folder.has("ran")).toBe(false);
});

test("check gives a broken link's line as JSON, and writes nothing", async ({ folder }) => {
  folder.write({ ...site, "b.cmark": article("B", "=base:main-content.cmark\n[gone](/gone.html)\n") });
  const { status, stdout } = await folder.run("check", "--format", "json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, diagnostics: [{ location: { file: "b.cmark", line: 5 } }] });
  expect([folder.has("www"), folder.has(".kitchen-sink")]).toEqual([false, false]);
});

test("plugins lists each with its package, version and fields", async ({ folder }) => {
  const { stdout } = await folder.run("plugins");
  expect(stdout).toMatch(/^Layouts\n +blog +@kitchensink\/layout-blog +\d+\.\d+\.\d+ +.*pageSize/);
  expect(stdout).toMatch(/generator:cmd +@kitchensink\/ext-generator +[\d.]+ +cmd, args, target/);
});

test("progress shows on a terminal only, and is wiped at the end", async () => {
  const shownOn = async (isTTY: boolean) => {
    const written: string[] = [];
    const work = async (report) => {
      await new Promise((resolve) => setTimeout(resolve, 350));
      report?.({ phase: "load", done: 1, total: 2 });
    };
    await withProgress(work, { isTTY, write: (text) => written.push(text) });
    return written;
  };
  expect(await Promise.all([shownOn(true), shownOn(false)])).toEqual([["\r\x1b[KLoading 1 of 2", "\r\x1b[K"], []]);
});

test("check --why says whether a file is published, and why not", async ({ folder }) => {
  folder.write({ ...site, "deploy/id_rsa": "" });
  expect((await folder.run("check", "--why", "a.cmark")).stdout).toMatch(/^a.cmark is published: \/a.html/);
  const { status, stdout } = await folder.run("check", "--why", "deploy/id_rsa", "--format", "json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ published: false, reason: "keys and credentials are withheld" });
});
