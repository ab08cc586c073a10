import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { article, createSite, read, write } from "./site.ts";

const TWO = { "a.cmark": article("A"), "deep/b.cmark": article("B") };
const generator = (script: string) =>
  `${article("G")}=generator:cmd.json\n${JSON.stringify({ cmd: process.execPath, args: ["-e", script], target: "out.txt" })}\n`;

test("a site that fails to load leaves the output folder as it was", async () => {
  const site = createSite(TWO);
  await site.build();
  const before = site.output();
  site.edit({ "a.cmark": null, "c.cmark": "=base:preamble.json\n{", "d.cmark": article("D") });
  expect((await site.build()).ok).toBe(false);
  expect(site.output()).toEqual(before);
});

test("a file whose bytes would not change is not written again, even with no cache or manifest", async () => {
  const site = createSite(TWO);
  await site.build();
  const { ino, mtimeMs } = statSync(join(site.outDir, "a.html"));
  expect((await site.build({ cache: false })).written).toBe(0);
  expect((await site.build({ cacheDir: join(site.root, "other") })).written).toBe(0);
  expect(statSync(join(site.outDir, "a.html"))).toMatchObject({ ino, mtimeMs });
});

test("stale outputs go with their empty folders, with no cache too, and the owner's files stay", async () => {
  const site = createSite(TWO);
  await site.build({ cache: false });
  write(site.outDir, { CNAME: "x", "mine.html": "x", ".git/HEAD": "x" });
  site.edit({ deep: null });
  expect((await site.build({ cache: false })).removed).toEqual(["deep/b.html"]);
  expect(readdirSync(site.outDir).sort()).toEqual([".git", "CNAME", "a.html", "mine.html"]);
});

test("a stale output that its owner has changed stays, with a warning", async () => {
  const site = createSite(TWO);
  await site.build();
  write(site.outDir, { "a.html": "my work" });
  site.edit({ "a.cmark": null });
  expect((await site.build()).diagnostics).toMatchObject([{ severity: "warning" }]);
  expect(site.output()["a.html"]).toBe("my work");
});

test("--clean removes the others too, but no dot-name or CNAME, and --dry-run only lists them", async () => {
  const site = createSite(TWO);
  await site.build();
  write(site.outDir, { CNAME: "x", "old/mine.txt": "x", ".git/HEAD": "x", "deep/.keep": "x" });
  const before = site.output();
  expect((await site.build({ clean: true, dryRun: true })).removed).toEqual(["old/mine.txt"]);
  expect(site.output()).toEqual(before);
  await site.build({ clean: true });
  expect(Object.keys(site.output())).toEqual([".git/HEAD", "CNAME", "a.html", "deep/.keep", "deep/b.html"]);
});

test("--clean refuses a folder that no build of ours has written to, even one that took such a folder's name", async () => {
  const site = createSite(TWO);
  for (const replacesOurs of [false, true]) {
    if (replacesOurs) await site.build().then(() => write(site.root, { www: null }));
    write(site.outDir, { "thesis.txt": "years of work" });
    expect((await site.build({ clean: true })).messages).toEqual([expect.stringContaining("--clean refuses")]);
    expect(site.output()).toEqual({ "thesis.txt": "years of work" });
  }
});

test("where the output folder holds the sources, --clean removes only pages, outside the asset folders", async () => {
  const site = createSite({ "a.cmark": article("A"), "kept.html": "x" });
  await site.build({ outDir: site.root });
  write(site.root, {
    "old.html": "x",
    "posts/old.html": "x",
    "notes.txt": "x",
    "css/demo.html": "x",
    ".github/x.html": "x",
  });
  expect((await site.build({ outDir: site.root, clean: true })).removed).toEqual(["old.html", "posts/old.html"]);
});

test("no output lands among the sources, or behind a link that leaves the output folder", async () => {
  const site = createSite({ ...TWO, "src/x.txt": "x" });
  expect((await site.build({ outDir: site.srcDir })).messages).toEqual([expect.stringContaining("holds the sources")]);
  expect((await site.build({ outDir: site.root })).messages).toEqual([expect.stringContaining("src/x.txt would land")]);
  for (const folder of ["elsewhere", "www"]) mkdirSync(join(site.root, folder));
  symlinkSync(join(site.root, "elsewhere"), join(site.outDir, "deep"));
  expect((await site.build()).messages).toEqual([expect.stringContaining("deep/b.html would land")]);
  expect(read(join(site.root, "elsewhere"))).toEqual({});
});

test("a manifest in format 1 is honoured, but cannot make a build remove a file outside the folder", async () => {
  const site = createSite({});
  await site.build();
  write(site.root, { "www/old.html": "x", "precious.txt": "x" });
  const digest = createHash("sha256").update("x").digest("base64url").slice(0, 22);
  const outputs = ["old.html", "../precious.txt"].map((file) => [file, "", digest, ""]);
  const [name] = readdirSync(join(site.cacheDir, "manifests"));
  write(site.cacheDir, { [`manifests/${name}`]: JSON.stringify({ format: 1, outputs, steps: {} }) });
  expect((await site.build()).removed).toEqual(["old.html"]);
  expect(readFileSync(join(site.root, "precious.txt"), "utf8")).toBe("x");
});

test("a manifest is read whatever the order of its outputs", async () => {
  const names = ["a", "b", "c", "d", "e"];
  const site = createSite(Object.fromEntries(names.map((name) => [`${name}.cmark`, article(name)])));
  await site.build();
  const [name] = readdirSync(join(site.cacheDir, "manifests"));
  const manifest = JSON.parse(readFileSync(join(site.cacheDir, "manifests", name), "utf8"));
  const outputs = [3, 4, 0, 2, 1].map((index) => manifest.outputs[index]);
  write(site.cacheDir, { [`manifests/${name}`]: JSON.stringify({ ...manifest, outputs }) });
  site.edit({ "b.cmark": null, "bb.cmark": article("New"), "d.cmark": article("Changed") });
  const { removed, rebuilt } = await site.build();
  expect(removed).toEqual(["b.html"]);
  expect(rebuilt).toEqual([
    { destination: "/bb.html", reason: "it is new" },
    { destination: "/d.html", reason: "what it shows changed" },
  ]);
});

test("builds that run at once, with one cache or several, all succeed and leave nothing behind", async () => {
  const site = createSite({ ...TWO, "g.cmark": generator("console.log('made')") });
  const results = await Promise.all([site.build(), site.build(), site.build({ cacheDir: join(site.root, "other") })]);
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);
  expect(Object.keys(site.output())).toEqual(["a.html", "deep/b.html", "g.html", "gen/out/g.cmark__out.txt"]);
});

test.each([
  ["fails", "console.error('no data'); process.exit(3)", /ended with status 3\nno data/],
  ["hangs", "console.log('half'); setInterval(() => {}, 1000)", /the limit of 0.5 seconds/],
  [
    "never stops printing",
    "const mib = Buffer.alloc(1 << 24); (function more() { process.stdout.write(mib, more); })()",
    /the limit of 256 MiB/,
  ],
])("a generator that %s is an error at its line, and its earlier output stays", async (what, script, message) => {
  const site = createSite({ "g.cmark": generator("console.log('made')") });
  await site.build();
  site.edit({ "g.cmark": generator(script) });
  const { messages } = await site.build({ commandSeconds: what === "hangs" ? 0.5 : undefined });
  expect(messages).toEqual([expect.stringMatching(/^g.cmark:7:1 the command /)]);
  expect(messages[0]).toMatch(message);
  expect(site.output()["gen/out/g.cmark__out.txt"]).toBe("made\n");
});

test("--no-exec skips each command with a warning, which --strict fails on before it writes", async () => {
  const site = createSite({ "g.cmark": generator("console.log('made')") });
  expect((await site.build({ exec: false, strict: true })).ok).toBe(false);
  expect(existsSync(site.outDir)).toBe(false);
  expect((await site.build({ exec: false })).diagnostics).toMatchObject([
    { severity: "warning", location: { line: 7 } },
  ]);
  expect(Object.keys(site.output())).toEqual(["g.html"]);
});
