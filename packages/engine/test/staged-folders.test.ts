import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { moveTree } from "../src/files/place-file.ts";
import { createSite, extension, read, scratchFolder, write } from "./site.ts";

/** Makes 60 files in a folder. The last notes how many of them a reader of the output folder could see by then. */
const MANY = extension(
  `renderers: [File], siteTargets: () => Array.from({ length: 60 }, (_, n) =>
     ({ destination: "/many/deep/" + n + ".txt", summary: {}, productionRule: File(n) }))`,
  `import { existsSync, readdirSync } from "node:fs";
   const File = ks.defineRenderer("file", (n) => {
     const folder = ks.settings().title + "/many/deep";
     if (n === 7) throw new Error("no seventh");
     return String(existsSync(folder) ? readdirSync(folder).length : 0);
   });`,
);

async function buildMany(earlier: Record<string, string>) {
  const site = createSite({ "many.ts": MANY });
  site.edit({ "kitchen-sink.json": JSON.stringify({ title: site.outDir, extensions: ["./many.ts"] }) });
  write(site.outDir, earlier);
  const { messages } = await site.build();
  expect(messages).toEqual([expect.stringContaining("no seventh")]);
  return site;
}

test("a new folder of many outputs appears whole, though one of them fails, and its files count as ours", async () => {
  const site = await buildMany({});
  expect([Object.keys(site.output()).length, site.output()["many/deep/59.txt"]]).toEqual([59, "0"]);
  expect((await site.build()).rebuilt.map(({ destination }) => destination)).toEqual(["/many/deep/7.txt"]);
});

test("a folder that exists gets its outputs one by one, and keeps its owner's files", async () => {
  const output = (await buildMany({ "many/mine.txt": "Mine" })).output();
  expect([output["many/mine.txt"], output["many/deep/59.txt"]]).toEqual(["Mine", "58"]);
});

test("a folder that cannot be moved whole is moved file by file", () => {
  const root = scratchFolder();
  write(root, { "from/a": "new", "from/deep/b": "b", "to/a": "old", "to/deep/c": "c" });
  moveTree(join(root, "from"), join(root, "to"));
  expect([readdirSync(root), read(root)]).toEqual([["to"], { "to/a": "new", "to/deep/b": "b", "to/deep/c": "c" }]);
});
