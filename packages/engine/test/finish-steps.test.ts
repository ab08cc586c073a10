import { existsSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { article, createSite, extension, write } from "./site.ts";

/** Writes each page's title to a file, keeps a list of the pages, and logs the titles that it prepares. */
const TITLES = extension(
  `finishSteps: [ks.defineIncrementalStep({
    name: "titles", prefix: "/titles/", reads: ({ destination }) => ks.isPage(destination),
    extract: (html) => /<title>(.*?)</.exec(html)[1],
    prepare(title) {
      if (title === "Bad") throw new Error("a bad title");
      appendFileSync(new URL("../prepared", import.meta.url), title + " ");
      return Buffer.from(title);
    },
    async *update(inputs, earlier) {
      const names = inputs.map(({ entry }) => entry.destination.slice(1, -5));
      for (const name of JSON.parse(Buffer.from(earlier("list") ?? "[]")))
        if (!names.includes(name)) yield { path: name, contents: undefined };
      for (const [at, input] of inputs.entries())
        if (input.isChanged) yield { path: names[at], contents: await input.prepared() };
      yield { path: "list", contents: JSON.stringify(names.sort()) };
    },
  })]`,
  'import { appendFileSync } from "node:fs";',
);

function titlesSite() {
  const files = { "a.cmark": article("A"), "b.cmark": article("B"), "local.js": TITLES };
  const site = createSite(files, { extensions: ["./local.js"] });
  const log = join(site.root, "prepared");
  function prepared() {
    const titles = existsSync(log) ? readFileSync(log, "utf8").trim().split(" ").sort() : [];
    rmSync(log, { force: true });
    return titles;
  }
  const titles = () => Object.fromEntries(Object.entries(site.output()).filter(([file]) => file.startsWith("titles/")));
  return { ...site, prepared, titles };
}

test("an incremental step prepares only the outputs whose extracts changed, and keeps its other files", async () => {
  const site = titlesSite();
  await site.build();
  expect(site.prepared()).toEqual(["A", "B"]);
  site.edit({ "a.cmark": article("A", "Other words.") });
  await site.build();
  expect(site.prepared()).toEqual([]);
  site.edit({ "a.cmark": null, "c.cmark": article("C") });
  await site.build();
  expect(site.prepared()).toEqual(["C"]);
  expect(site.titles()).toEqual({ "titles/b": "B", "titles/c": "C", "titles/list": '["b","c"]' });
});

test.each([
  ["edited", "mine"],
  ["removed", null],
])("an incremental step starts afresh when one of its files was %s", async (_, contents) => {
  const site = titlesSite();
  await site.build();
  const clean = site.titles();
  write(site.outDir, { "titles/b": contents });
  await site.build();
  expect(site.titles()).toEqual(clean);
});

test("a failure in prepare names the plugin, and the next build catches up", async () => {
  const site = titlesSite();
  await site.build();
  site.edit({ "a.cmark": article("Z"), "b.cmark": article("Bad") });
  expect((await site.build()).diagnostics).toMatchObject([
    { severity: "error", plugin: "./local.js", message: expect.stringContaining("a bad title") },
  ]);
  site.edit({ "b.cmark": article("B") });
  await site.build();
  expect(site.titles()).toMatchObject({ "titles/a": "Z", "titles/b": "B" });
});

test("a served site prepares only what a save changed", async () => {
  const site = titlesSite();
  const live = await site.open();
  const textAt = async (path: string) => String((await (await live.find(path))?.render())?.bytes);
  expect([await textAt("/titles/a"), site.prepared()]).toEqual(["A", ["A", "B"]]);
  site.edit({ "a.cmark": article("Z") });
  await live.refresh();
  expect([await textAt("/titles/a"), await textAt("/titles/b"), site.prepared()]).toEqual(["Z", "B", ["Z"]]);
});

test("a step on demand has files only while an output asks for them", async () => {
  const step = `{ name: "extra", prefix: "/extra/", reads: () => true, run: async () => [{ path: "x", contents: "" }],
    onDemand: { reads: () => true, asks: (text) => text.includes("/extra/x") } }`;
  const files = { "a.cmark": article("A"), "local.js": extension(`finishSteps: [${step}]`) };
  const site = createSite(files, { extensions: ["./local.js"] });
  const hasFile = async () => (await site.build()).ok && "extra/x" in site.output();
  expect(await hasFile()).toBe(false);
  site.edit({ "app.js": 'fetch("/extra/x")' });
  expect(await hasFile()).toBe(true);
  site.edit({ "app.js": "" });
  expect(await hasFile()).toBe(false);
});

test("workers prepare pages and write a step's many files, with the bytes that one thread gives", async () => {
  const pages = Array.from({ length: 800 }, (_, n) => [`p${n}.cmark`, article(`P${n}`)]);
  const site = createSite({ ...Object.fromEntries(pages), "local.js": TITLES }, { extensions: ["./local.js"] });
  expect((await site.build({ jobs: 2 })).diagnostics).toEqual([]);
  const threaded = site.output();
  expect([threaded["titles/p0"], threaded["titles/p799"]]).toEqual(["P0", "P799"]);
  expect((await site.build({ jobs: 2 })).written).toBe(0);
  write(site.root, { www: null });
  await site.build({ jobs: 1, cache: false });
  expect(site.output()).toEqual(threaded);
});

test.skipIf(availableParallelism() < 2)(
  "in a site of some hundred pages, a worker prepares and writes what the main thread makes",
  async () => {
    const step = `import { isMainThread } from "node:worker_threads";
    import { defineIncrementalStep } from "@kitchensink/core";
    export default { name: "threads", apiVersion: 1, finishSteps: [defineIncrementalStep({
      name: "threads", prefix: "/threads/", reads: () => true,
      prepare: () => Buffer.from(isMainThread ? "main" : "worker"),
      async *update(inputs) {
        const names = await Promise.all(inputs.map(async ({ prepared }) => Buffer.from(await prepared()).toString()));
        yield { path: "all", contents: [...new Set(names)].join() };
      },
    })] };`;
    const pages = Array.from({ length: 620 }, (_, n) => [`p${n}.cmark`, article(`P${n} é`)]);
    const site = createSite({ ...Object.fromEntries(pages), "local.js": step }, { extensions: ["./local.js"] });
    expect((await site.build()).diagnostics).toEqual([]);
    const handedOver = site.output();
    write(site.root, { www: null });
    await site.build({ jobs: 1, cache: false });
    expect([handedOver["threads/all"], site.output()["threads/all"]]).toEqual(["worker", "main"]);
    expect({ ...site.output(), "threads/all": "worker" }).toEqual(handedOver);
  },
);
