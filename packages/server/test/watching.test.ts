import { existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { article, BROKEN_ARTICLE, makeFolder, type ServedSite, serveFiles, serveFolder } from "./support/sites.ts";

describe("sources", () => {
  let site: ServedSite;
  beforeAll(async () => {
    const folder = makeFolder({
      "post.cmark": article("First"),
      "../elsewhere/linked.cmark": article("Linked"),
      "../single.cmark": article("Single"),
      "../words.dhall": '"Imported"',
      "dhall.cmark": '=base:main-content.dhall\n{ format = "cmark", contents = [ ../words.dhall ] }\n',
    });
    symlinkSync(folder.path("../elsewhere"), folder.path("notes"));
    symlinkSync(folder.path("../single.cmark"), folder.path("single.cmark"));
    site = await serveFolder(folder, "DEV", { site: { extensions: ["ext-dhall"] } });
  });

  test("a save shows, written in place or by a rename", async () => {
    await site.soon("/post.html").toContain("First");
    site.write("post.cmark", article("Second"));
    await site.soon("/post.html").toContain("Second");
    site.write("post.cmark.tmp", article("Third"));
    renameSync(site.path("post.cmark.tmp"), site.path("post.cmark"));
    await site.soon("/post.html").toContain("Third");
  });

  test("a broken file keeps its page until it is mended", async () => {
    site.write("post.cmark", BROKEN_ARTICLE);
    await site.soon("/health").toContain("degraded");
    expect((await site.get("/post.html")).text).toContain("Third");
    site.write("post.cmark", article("Mended"));
    await site.soon("/post.html").toContain("Mended");
    expect((await site.get("/health")).json).toEqual({ status: "ok" });
  });

  test("a folder that is moved in is served and watched, and goes when it is moved out", async () => {
    site.write("../moved/deep/a.cmark", article("Moved"));
    renameSync(site.path("../moved"), site.path("moved"));
    await site.soon("/moved/deep/a.html").toContain("Moved");
    site.write("moved/deep/a.cmark", article("Edited"));
    await site.soon("/moved/deep/a.html").toContain("Edited");
    renameSync(site.path("moved"), site.path("../moved"));
    await site.soon("/moved/deep/a.html", "status").toBe(404);
  });

  test("links to folders and files are followed", async () => {
    site.write("../elsewhere/linked.cmark", article("Through a folder"));
    await site.soon("/notes/linked.html").toContain("Through a folder");
    site.write("../single.cmark", article("Through a file"));
    await site.soon("/single.html").toContain("Through a file");
  });

  test("a Dhall import is watched outside the site, even before its folder exists", async () => {
    await site.soon("/dhall.html").toContain("Imported");
    site.write("../words.dhall", "./later/more.dhall");
    await site.soon("/health").toContain("degraded");
    site.write("../later/more.dhall", '"Arrived"');
    await site.soon("/dhall.html").toContain("Arrived");
  });

  test("editors' files and the output folder cause no reload", async () => {
    const reloads = async () => Number(/^ks_reloads (\d+)/m.exec((await site.get("/metrics")).text)[1]);
    const before = await reloads();
    symlinkSync("nobody@host.1", site.path(".#post.cmark"));
    for (const name of ["post.cmark~", ".post.cmark.swp", ".DS_Store", "www/a.html", ".idea/state.xml", ".git/index"]) {
      site.write(name, "x");
    }
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(await reloads()).toBe(before);
  });

  test("the source folder can be replaced", async () => {
    rmSync(site.srcDir, { recursive: true });
    site.write("../release/post.cmark", article("Reborn"));
    site.write("../release/kitchen-sink.json", { title: "Renamed" });
    symlinkSync(site.path("../release"), site.srcDir);
    await site.soon("/post.html").toMatch(/Renamed.*Reborn/s);
    site.write("../release/post.cmark", article("Edited"));
    await site.soon("/post.html").toContain("Edited");
  });
});

test("the configuration and a local plugin's imports restart the site, which outlives their faults", async () => {
  const site = await serveFiles(
    {
      "kitchen-sink.json": "{",
      "post.cmark": article("Words"),
      "local/text.js": 'export const text = "one";',
      "local/plugin.js": `import { text } from "./text.js";
        const target = (destination, productionRule) => ({ destination, productionRule, summary: {} });
        const siteTargets = () => [target("/plugin.txt", () => text), target("/crash.txt", () => process.exit(1))];
        export default { name: "plugin", apiVersion: 1, siteTargets };`,
    },
    "DEV",
  );
  expect(await site.get("/post.html")).toMatchObject({
    status: 503,
    text: expect.stringContaining("kitchen-sink.json:1"),
  });
  site.write("kitchen-sink.json", { extensions: ["./local/plugin.js"] });
  await site.soon("/plugin.txt").toBe("one");

  site.write("local/text.js", "export const text = ;");
  await site.soon("/health").toContain("degraded");
  expect((await site.get("/post.html")).status).toBe(200);
  site.write("local/text.js", 'export const text = "two";');
  await site.soon("/plugin.txt").toBe("two");

  expect((await site.get("/crash.txt")).status).toBe(500);
  site.write("post.cmark", article("Back"));
  await site.soon("/post.html").toContain("Back");
});

test("a finishing step, such as search, runs only on request, and no save waits for it", async () => {
  const folder = makeFolder({ "kitchen-sink.json": { extensions: ["./endless.js"] } });
  const started = folder.path("../started");
  folder.write(
    "endless.js",
    `import { writeFileSync } from "node:fs";
    const run = () => new Promise(() => writeFileSync(${JSON.stringify(started)}, ""));
    export default { name: "endless", apiVersion: 1, finishSteps: [{ name: "endless", prefix: "/index/", reads: () => true, run }] };`,
  );
  const site = await serveFolder(folder, "DEV");
  site.write("post.cmark", article("Before"));
  await site.soon("/post.html").toContain("Before");
  expect(existsSync(started)).toBe(false);

  const leaving = new AbortController();
  site.get("/index/words.json", { signal: leaving.signal }).catch(() => {});
  await expect.poll(() => existsSync(started), { timeout: 30_000 }).toBe(true);
  site.write("post.cmark", article("Meanwhile"));
  await site.soon("/post.html").toContain("Meanwhile");
  leaving.abort();
});

test("an article appears when its publishAt passes", async () => {
  const site = await serveFiles({}, "SERVE");
  const publishAt = new Date(Math.ceil(Date.now() / 1000) * 1000 + 1000);
  site.write("later.cmark", article("Due", { publishAt: publishAt.toISOString() }));
  await site.soon("/later.html").toContain("Due");
  expect(Date.now()).toBeGreaterThanOrEqual(publishAt.getTime());
});
