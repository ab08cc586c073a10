import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, scratchFolder } from "../packages/engine/test/site.ts";
import { searchSite } from "../packages/ext-search/test/built-index.ts";
import { COMMAND } from "./support/command.ts";
import { workspaceRoot } from "./support/requirements.ts";

const srcDir = join(workspaceRoot, "apps/site/source");

function run(cwd: string, args: string[], env = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args, "--srcDir", srcDir], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
}

function build(env: Record<string, string>) {
  const cwd = scratchFolder();
  const args = ["produce", "--strict", "--outDir", "www", "--publishURL", "https://example.org/"];
  expect(run(cwd, args, env)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^notice: .* hidden: blog\/draft\.cmark\nhint: .*\s*$/),
  });
  return read(join(cwd, "www"));
}

let built: Record<string, string> | undefined;

function builtManual() {
  built ??= build({ TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" });
  return built;
}

test("the manual passes a strict check, and has the same bytes in any time zone and locale", () => {
  const [first, second] = [builtManual(), build({ TZ: "America/Adak", LC_ALL: "C" })];
  expect(first).toEqual(second);
  const pages = readdirSync(join(workspaceRoot, "docs")).filter((name) => name.endsWith(".md"));
  expect(pages.filter((name) => !(`manual/${name.replace(/\.md$/, ".html")}` in first))).toEqual([]);
});

test("its blog and its page of components use every section type", () => {
  const { stdout } = run(scratchFolder(), ["plugins", "--format", "json"]);
  const keys = JSON.parse(stdout).flatMap(({ kind, name }) => (kind === "section" ? [name.split(":")[1]] : []));
  const posts = readdirSync(join(srcDir, "blog"))
    .filter((name) => name.endsWith(".cmark"))
    .map((name) => join(srcDir, "blog", name));
  const text = [...posts, join(workspaceRoot, "docs/components.md")]
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  expect(keys).toContain("preamble");
  expect(keys.filter((key: string) => !new RegExp(`^=\\w+:${key}\\.|(:|\`{3})${key}\\b`, "m").test(text))).toEqual([]);
});

test.each([
  ["=base:preamble", "sections"],
  ["main-css", "sections"],
  ["how do I configure mounts", "configuration"],
])("a search for %s has the page %s among its first three results", async (query, page) => {
  const site = { bytes: (url: string) => Buffer.from(builtManual()[url.slice(1)], "latin1") };
  expect((await searchSite(site, query, { language: "en" })).slice(0, 3)).toContain(`/manual/${page}.html`);
});

test("its blog has an article of each layout and each status", () => {
  const names = readdirSync(join(srcDir, "blog")).filter((name) => name.endsWith(".cmark"));
  const text = names.map((name) => readFileSync(join(srcDir, "blog", name), "utf8")).join("\n");
  // `article` and `Public` are the defaults, and a folder's `_index.md` is a `listing`.
  const layouts = ["page", "documentation", "gallery", "application", "index", "topics", "hashtags", "glossary"];
  const wanted = [
    ...layouts.map((layout) => `"layout": "${layout}"`),
    ...["Upcoming", "Archived", "Draft"].map((status) => `"publicationStatus": "${status}"`),
  ];
  expect(wanted.filter((field) => !text.includes(field))).toEqual([]);
});
