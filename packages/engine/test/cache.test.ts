import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, extension, read, scratchFolder, write } from "./site.ts";

const LONG = "Enough words to be stored, and not carried along. ".repeat(20);
const FILES = { "a.cmark": article("A", LONG), "b.cmark": article("B", LONG), "photo.png": "pixels" };

test("says why each target is made again", async () => {
  const site = createSite(FILES);
  const reasons = async () =>
    Object.fromEntries((await site.build()).rebuilt.map((one) => [one.destination, one.reason]));
  expect(await reasons()).toMatchObject({ "/a.html": "it is new" });
  expect(await reasons()).toEqual({});
  site.edit({ "a.cmark": article("A", "Other."), "photo.png": "other" });
  expect(await reasons()).toEqual({ "/a.html": "what it shows changed", "/images/photo.png": "its source changed" });
  write(site.outDir, { "a.html": null, "b.html": "edited" });
  expect(await reasons()).toEqual({ "/a.html": "its file is missing", "/b.html": "its file was edited" });
  site.edit({ "kitchen-sink.json": '{"lang": "fr"}' });
  expect(await reasons()).toEqual({ "/a.html": "the configuration changed", "/b.html": "the configuration changed" });
});

test("a fresh checkout in another place, where every time has changed, loads and makes nothing", async () => {
  const counter = extension(
    'fileTypes: [{ name: "log", matches: (path) => path === "a.log", load: () => void process.emit("loaded") }]',
  );
  const site = createSite({ ...FILES, "a.log": "", "local.js": counter });
  let loads = 0;
  process.on("loaded", () => loads++);
  const cwd = process.cwd();
  onTestFinished(() => process.chdir(cwd));
  const buildIn = (folder: string) => {
    process.chdir(folder);
    return site.build({
      srcDir: "src",
      outDir: "www",
      cacheDir: "cache",
      config: { data: { extensions: ["./local.js"] } },
    });
  };
  await buildIn(site.root);
  const checkout = scratchFolder();
  cpSync(site.root, checkout, { recursive: true });
  expect((await buildIn(checkout)).rebuilt).toEqual([]);
  expect(loads).toBe(1);
});

const DAMAGE = {
  "cut short": (file: string) => truncateSync(file, 40),
  removed: (file: string) => rmSync(file),
  "changed in one word": (file: string) =>
    writeFileSync(
      file,
      readFileSync(file, "latin1").replace(/Enough|"A"|photo/, (word) => word.toUpperCase().replace("A", "Z")),
      "latin1",
    ),
};

test.each(Object.entries(DAMAGE))("any file of the cache can be %s", async (_name, damage) => {
  const site = createSite(FILES);
  await site.build();
  const expected = site.output();
  for (const kind of ["records", "digests", "last-build", "packs/"]) {
    const folder = join(site.cacheDir, "cache");
    for (const file of Object.keys(read(folder)).filter((name) => name.includes(kind))) damage(join(folder, file));
    write(site.root, { www: null });
    expect((await site.build()).messages).toEqual([]);
    expect(site.output()).toEqual(expected);
  }
});

test("the cache does not grow with the number of edits", async () => {
  const site = createSite(FILES);
  const size = () => Object.values(read(site.cacheDir)).join("").length;
  await site.build();
  const first = size();
  for (let edit = 0; edit < 15; edit++) {
    site.edit({ "a.cmark": article("A", LONG + edit) });
    await site.build();
  }
  expect(size()).toBeLessThan(2 * first);
});

test("a warning is repeated when its article comes from the cache", async () => {
  const site = createSite({ "a.cmark": article("A", "", { sulg: "x" }) });
  await site.build();
  expect((await site.build()).messages).toEqual([expect.stringContaining('unknown key "sulg"')]);
});

test("an article's facts are whole however a plugin takes them, from the cache too", async () => {
  const local = extension(
    `renderers: [Show], siteTargets: (_, { articles: [{ facts }] }) => [
       { destination: "/spread.json", summary: {}, productionRule: Show({ ...facts }) },
       { destination: "/whole.json", summary: {}, productionRule: Show(facts) }]`,
    'const Show = ks.defineRenderer("show", (facts) => JSON.stringify(facts));',
  );
  const body = (last: string) => `${"[A link](/b.html) ".repeat(20)}[${last}](/c.html)\n\n## Part`;
  const site = createSite({ "local.js": local }, { extensions: ["./local.js"] });
  for (const last of ["one", "two", "two"]) {
    site.edit({ "a.cmark": article("A", body(last)) });
    await site.build();
    for (const file of ["spread.json", "whole.json"]) {
      expect(JSON.parse(site.output()[file])).toMatchObject({
        headings: [{ level: 2, id: "part", text: "Part" }],
        links: [...Array(20).fill({ url: "/b.html", text: "A link" }), { url: "/c.html", text: last }],
        linkUrls: [...Array(20).fill("/b.html"), "/c.html"],
        outline: [41, "heading"],
      });
    }
  }
});

test("a costly result outlives the output folder", async () => {
  const dice = 'const Dice = ks.defineRenderer("dice", () => String(Math.random()), { costly: true });';
  const local = extension(
    'renderers: [Dice], siteTargets: () => [{ destination: "/d.txt", productionRule: Dice({}), summary: {} }]',
    dice,
  );
  const site = createSite({ "local.js": local }, { extensions: ["./local.js"] });
  await site.build();
  const first = site.output();
  write(site.root, { www: null });
  await site.build();
  expect(site.output()).toEqual({ "d.txt": first["d.txt"] });
});

test("a finishing step runs again only when what it extracts has changed, and its old files go", async () => {
  const step = `{ name: "titles", prefix: "/titles/", reads: ({ destination }) => ks.isPage(destination),
    extract: (html) => /<title>(.*?)</.exec(html)[1], run: async (pages) => pages.map(({ text }) => ({ path: text, contents: "" })) }`;
  const site = createSite(
    { "a.cmark": article("A"), "local.js": extension(`finishSteps: [${step}]`) },
    { extensions: ["./local.js"] },
  );
  await site.build();
  site.edit({ "a.cmark": article("A", "Other words.") });
  expect((await site.build()).rebuilt.map(({ destination }) => destination)).toEqual(["/a.html"]);
  site.edit({ "a.cmark": article("Z") });
  await site.build();
  expect(Object.keys(site.output())).toEqual(["a.html", "titles/Z"]);
});

test("workers load local plugins, and give the bytes that one thread does", async () => {
  const local = extension(
    `renderers: [Row], sectionTypes: [ks.defineSectionType({ key: "note", body: "text", render: (text) => <b>{text}</b> })],
     siteTargets: () => Array.from({ length: 2200 }, (_, n) => ({ destination: \`/rows/\${n}\`, productionRule: Row({ n, all }), summary: {} }))`,
    `import { isMainThread } from "node:worker_threads";
     import { existsSync, writeFileSync } from "node:fs";
     const mark = new URL("../worker-ran", import.meta.url);
     const all = ks.shared(new Map([[1n, new Date(0)]]));
     const Row = ks.defineRenderer("row", async ({ n, all }) => {
       if (!isMainThread) writeFileSync(mark, "");
       while (process.env.AWAIT_WORKER && !existsSync(mark)) await new Promise((done) => setTimeout(done, 10));
       return n + all.get(1n).toISOString();
     });`,
  );
  const posts = Array.from({ length: 450 }, (_, n) => [
    `p${n}.cmark`,
    `${article(`P${n}`, LONG + n)}=ext:note.text\n${n}`,
  ]);
  const site = createSite({ ...Object.fromEntries(posts), "local.tsx": local }, { extensions: ["./local.tsx"] });
  await site.build({ jobs: 1, cache: false, outDir: join(site.root, "alone") });
  // The main thread then holds its first batch until a worker has done part of the work.
  process.env.AWAIT_WORKER = "1";
  onTestFinished(() => void delete process.env.AWAIT_WORKER);
  expect((await site.build({ jobs: 2 })).messages).toEqual([]);
  expect(site.output()).toEqual(read(join(site.root, "alone")));

  // At this size another thread looks for changes, and must miss none.
  site.edit({ "p1.cmark": article("Edited") });
  write(site.outDir, { "p2.html": "edited", "rows/3": null });
  const { rebuilt } = await site.build({ jobs: 2 });
  expect(rebuilt.map(({ destination }) => destination)).toEqual(["/p1.html", "/p2.html", "/rows/3"]);
});
