import { renameSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { article, createSite, extension } from "./site.ts";

const greeter = extension(
  `settings: own,
   renderers: [Greeting],
   sectionTypes: [ks.defineSectionType({ key: "hi", body: "text", render: (_, { settings }) => "loaded in " + settings.lang })],
   siteTargets: (prefix, site) => [
     { destination: prefix + "greeting.txt", productionRule: Greeting(site.settings.title), summary: {} },
   ]`,
  `import * as v from "valibot";
   const own = ks.defineSettings({ greeting: v.optional(v.pipe(v.string(), v.transform((text) => text + "!")), "Hello") });
   const Greeting = ks.defineRenderer("greeting", (title) => [own.read().greeting, ks.settings().lang, title].join(" "));`,
);

const files = {
  "greeter.ts": greeter,
  "a.cmark": `${article("A")}=ext:hi.text\n`,
  "fr/a.cmark": `${article("A")}=ext:hi.text\n`,
};
const config = (settings: object, more = {}) => ({
  title: "Notes",
  extensions: ["./greeter.ts"],
  mounts: [{ at: "/fr/", source: "fr", settings }],
  ...more,
});

test("a mount's settings reach loading, planning and rendering, and an edit of them is never stale", async () => {
  const site = createSite(files, config({ lang: "fr", title: "Carnet", greeting: "Salut" }));
  expect((await site.build()).messages).toEqual([]);
  expect(site.output()).toMatchObject({ "greeting.txt": "Hello! en Notes", "fr/greeting.txt": "Salut! fr Carnet" });
  expect(site.output()["a.html"]).toContain("loaded in en");
  expect(site.output()["fr/a.html"]).toContain("loaded in fr");

  site.edit({ "kitchen-sink.json": JSON.stringify(config({ lang: "de" }, { greeting: "Hi" })) });
  await site.build();
  expect(site.output()).toMatchObject({ "greeting.txt": "Hi! en Notes", "fr/greeting.txt": "Hi! de Notes" });
  expect(site.output()["fr/a.html"]).toContain("loaded in de");
});

test.each([
  [config({}, { greeting: 1 }), /^kitchen-sink.json:13:\d+ "greeting": Invalid type/],
  [config({ greeting: 1 }), /^kitchen-sink.json:11:\d+ "greeting": Invalid type/],
  [config({ greting: "x" }), /^kitchen-sink.json:11:\d+ unknown key "greting"/],
  [config({ basePath: "/x" }), /^kitchen-sink.json:11:\d+ "basePath" is the same for every mount/],
  [config({}, { search: "yes" }), /^kitchen-sink.json:13:\d+ "search": Invalid type/],
])("a fault in a key is reported at its line: %#", async (written, message) => {
  expect((await createSite(files, written).build()).messages).toEqual([expect.stringMatching(message)]);
});

test("the deprecated fields of Settings are filled, also where their owners are off", async () => {
  const live = await createSite({}, { permalink: "/:slug/", dhall: { offline: true } }).open();
  expect(live.settings).toMatchObject({
    permalink: "/:slug/",
    search: true,
    dhall: { offline: true, mirrors: {} },
    linkedSites: [],
    commands: [],
    api: { tag: "NoProxying" },
  });
});

test("another spelling or place of the source folder makes again only what reads it", async () => {
  const where = `ks.defineSectionType({ key: "where", body: "text", render: (_, { build }) => build.srcDirAsGiven })`;
  const site = createSite(
    {
      "where.ts": extension(`sectionTypes: [${where}]`),
      "a.cmark": article("A"),
      "b.cmark": `${article("B")}=ext:where.text\n`,
    },
    { extensions: ["./where.ts"] },
  );
  await site.build();
  const srcDir = `./${relative(".", site.srcDir)}`;
  expect((await site.build({ srcDir })).rebuilt.map(({ destination }) => destination)).toEqual(["/b.html"]);
  expect(site.output()["b.html"]).toContain(srcDir);

  const moved = `${site.root}-moved`;
  renameSync(site.root, moved);
  const [src, outDir, cacheDir] = ["src", "www", "cache"].map((name) => join(moved, name));
  const { rebuilt } = await site.build({
    srcDir: src,
    outDir,
    cacheDir,
    config: { file: join(src, "kitchen-sink.json") },
  });
  renameSync(moved, site.root);
  expect(rebuilt.map(({ destination }) => destination)).toEqual(["/b.html"]);
});
