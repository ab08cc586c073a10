import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { write } from "../packages/engine/test/site.ts";
import { article, attributes, brokenLinks, build, faults, section } from "./ordinary-inputs/site.ts";
import { workspaceRoot } from "./support/requirements.ts";

const page = readFileSync(join(workspaceRoot, "docs/plugin-recipes.md"), "utf8");

/** Each block of code whose first line names its file. */
const recipes = Object.fromEntries(
  [...page.matchAll(/^```\w+\n\/[/*] ([\w./-]+)(?: \*\/)?\n(.*?)^```/gms)].map(([, file, code]) => [file, code]),
);

const BASE = "https://example.org/site/";

const files = {
  ...recipes,
  "launch.cmark": article({ title: "Launch" }) + section("ext:event.json", { name: "Tea, cake", day: "2026-05-04" }),
  "notes/plan.cmark":
    article({ title: "Plan", text: "See [the launch](../launch.cmark)." }) +
    section("ext:event.json", { name: "Review", day: "2026-06-01" }),
  "data/team.yaml": "- name: First Editor\n  role: Edits\n  photo: face.svg\n- name: Second\n  role: Reads\n",
  "fonts/brand.woff2": "A font",
  "face.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
};

test("each recipe has at most 30 lines, and compiles strictly with no any", () => {
  expect(Object.keys(recipes)).toEqual(expect.arrayContaining(["events.tsx", "backlinks.tsx", "team.tsx"]));
  expect(Object.values(recipes).filter((code) => code.trimEnd().split("\n").length > 30)).toEqual([]);
  expect(Object.values(recipes).filter((code) => /\bany\b/.test(code))).toEqual([]);

  // Beside the command's own packages, so that the recipes' imports resolve as they do in a site.
  const parent = join(workspaceRoot, "apps/cli/node_modules/.recipes");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "run-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compilerOptions = { noEmit: true, declaration: false, rootDir: ".", types: [], lib: ["es2023", "dom"] };
  const sources = Object.keys(recipes).filter((file) => /\.tsx?$/.test(file));
  const config = { extends: join(workspaceRoot, "tsconfig.base.json"), compilerOptions, files: sources, include: [] };
  write(folder, { ...recipes, "tsconfig.json": JSON.stringify(config), "package.json": '{ "type": "module" }' });
  const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

describe.each(["blog", "docs"])("in the %s layout", (name) => {
  let site: Awaited<ReturnType<typeof build>>;
  beforeAll(async () => {
    const config = { publishURL: BASE, mounts: [{ at: "/notes/", source: "notes" }] };
    const plugins = {
      layout: "./brand.ts",
      extensions: ["./events.tsx", "./backlinks.tsx", "./team.tsx"],
    };
    site = await build(
      { ...files, "brand.ts": recipes["brand.ts"].replace("layout-blog", `layout-${name}`) },
      config,
      plugins,
    );
  });

  test("the recipes build with no fault and no broken link", () => {
    expect(faults(site)).toEqual([]);
    expect(brokenLinks(site, BASE)).toEqual([]);
  });

  test("one calendar and one page have the events of all mounts", () => {
    expect(site.urls.filter((url) => url.includes("events"))).toEqual(["/events.html", "/events.ics"]);
    expect(site.text("/events.ics").match(/^(?:SUMMARY|DTSTART).*/gm)).toEqual([
      "DTSTART;VALUE=DATE:20260504",
      "SUMMARY:Tea\\, cake",
      "DTSTART;VALUE=DATE:20260601",
      "SUMMARY:Review",
    ]);
    expect(site.text("/events.html")).toContain('2026-06-01: <a href="/site/notes/plan.html">Review</a>');
  });

  test("an article shows who links to it from another mount, and one with no such link shows nothing", () => {
    const backlinksOf = (url: string) => /<nav aria-label="Links to this page">.*?<\/nav>/s.exec(site.text(url))?.[0];
    expect(attributes(backlinksOf("/launch.html") ?? "", "href")).toEqual(["/site/notes/plan.html"]);
    expect(backlinksOf("/notes/plan.html")).toBeUndefined();
  });

  test("every mount's pages link the layout's hashed stylesheet, which names its hashed font", () => {
    const sheets = ["/launch.html", "/notes/plan.html", "/events.html"].map(
      (url) => /href="\/site(\/assets\/brand-[\da-f]{10}\.css)"/.exec(site.text(url))?.[1],
    );
    expect(new Set(sheets).size).toBe(1);
    const [, font] = /url\("?\.\/(brand-[\da-f]{10}\.woff2)/.exec(site.text(sheets[0]));
    expect(site.text(`/assets/${font}`)).toBe("A font");
  });

  test("each row of the data file has its page", () => {
    expect(site.urls.filter((url) => url.includes("/team/"))).toEqual(["/team/first-editor.html", "/team/second.html"]);
    expect(site.text("/team/first-editor.html")).toContain('<img src="/site/images/face.svg" alt');
  });
});
