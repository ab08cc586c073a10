import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { fileNameOf } from "../src/scaffold/article.ts";
import { CONFIG, test } from "./command.ts";

test.for([
  ["blog", "www/welcome.html"],
  ["docs", "www/guide/writing.html"],
  ["pages", "posts/welcome.html"],
])("init writes a %s site that builds under --strict with no other flag", async ([layout, page], { folder }) => {
  await folder.run("init", 'Tom & "Jerry"', "--layout", layout);
  folder.cwd = join(folder.path, 'Tom & "Jerry"');
  expect(await folder.run("produce", "--strict")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.read(page)).toContain("<h1");
  expect(folder.read(".gitignore")).toContain(".kitchen-sink/");
  const config = layout === "pages" ? "src/kitchen-sink.json" : "kitchen-sink.json";
  expect(folder.read(join(config, "..", JSON.parse(folder.read(config)).$schema))).toContain("publishURL");
  expect(folder.has(JSON.parse(folder.read("package.json")).dependencies["kitchen-sink"].slice(5))).toBe(true);
  const { steps } = parse(folder.read(".github/workflows/pages.yml")).jobs.publish;
  expect(steps.find(({ uses }) => uses?.startsWith("actions/cache")).with.path).toBe(".kitchen-sink\nwww\n");
});

test("init overwrites nothing, and adds no rival to what is there", async ({ folder }) => {
  const mine = { ".gitignore": "mine", "welcome.md": "mine", "kitchen-sink.dhall": "{=}" };
  expect((await folder.write(mine).run("init")).stdout).toContain("kept  .gitignore");
  for (const [name, text] of Object.entries(mine)) expect(folder.read(name)).toBe(text);
  expect(["welcome.cmark", "kitchen-sink.json", "markdown.md"].map((it) => folder.has(it))).toEqual([
    false,
    false,
    true,
  ]);
});

test("init tells a folder of pnpm's that the one package needs npm", async ({ folder }) => {
  const { stdout } = await folder.write({ "pnpm-lock.yaml": "" }).run("init");
  expect(stdout).toContain("uses pnpm, and Kitchen Sink's tarball and git URL install with npm");
});

test("a new article is a draft, and never replaces another", async ({ folder }) => {
  folder.write({ "kitchen-sink.json": CONFIG });
  await folder.run("new", "article", 'Say "hi"', "twice");
  await folder.run("new", "article", "Plain: yes", "--markdown");
  expect(await folder.run("new", "article", "plain yes")).toMatchObject({ status: 2 });
  await folder.run("produce");
  expect([folder.has("www/say-hi-twice.html"), folder.has("www/plain-yes.html")]).toEqual([false, false]);
  await folder.run("produce", "--drafts");
  expect(folder.read("www/say-hi-twice.html")).toMatch(/Say (&quot;|")hi(&quot;|") twice/);
  expect(folder.read("www/plain-yes.html")).toContain("Plain: yes");
});

test.for([
  ["What's new in C++?", "whats-new-in-c"],
  ["../../x", "x"],
  ["日本語 の 本", "日本語-の-本"],
  ["???", "untitled"],
  ["aux", "aux~"],
])("the title %s gives the file %s", ([title, name]) => {
  expect(fileNameOf(title)).toBe(name);
});

test("a new extension works in its site by the lines that the command prints", async ({ folder }) => {
  const { stdout } = await folder.write({ "kitchen-sink.json": CONFIG }).run("new", "extension", "tip");
  const [, keys, section] = /configuration:\n(.*),\nand to an article:\n(.*)/s.exec(stdout);
  folder.write({ "kitchen-sink.json": { ...CONFIG, ...JSON.parse(`{${keys}}`) } });
  folder.write({ "a.cmark": `=base:preamble.json\n{"title": "A"}\n${section.replace(/^ +/gm, "")}` });
  expect(await folder.run("produce")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.read("www/a.html")).toContain("<strong>Hello</strong>");
  expect(folder.has("www/tip")).toBe(false);
});

test("new refuses a bad name, and a folder that holds something", async ({ folder }) => {
  folder.write({ "taken/a.txt": "" });
  for (const name of ["../x", "taken"]) expect((await folder.run("new", "layout", name)).status).toBe(2);
});
