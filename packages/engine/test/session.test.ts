import { join } from "node:path";
import { check, openSite } from "@kitchensink/engine";
import { expect, onTestFinished, test } from "vitest";
import { article, createSite, extension, read } from "./site.ts";

const counting = extension(
  `sectionTypes: [ks.defineSectionType({ key: "count", body: "text", render: (_, { source }) => void globalThis.loaded.push(source) })]`,
);

test("check loads only what changed since the last build, and leaves the cache as it was", async () => {
  const loaded: string[] = [];
  Object.assign(globalThis, { loaded });
  const counted = (body: string) => `${article("A", body)}=ext:count.text\n`;
  const long = `${"Words. ".repeat(100)}[gone](/gone.html)`;
  const site = createSite(
    { "a.cmark": counted(long), "b.cmark": counted("B"), "c.js": counting },
    { extensions: ["./c.js"] },
  );
  await site.build();
  const cache = read(site.cacheDir);
  site.edit({ "b.cmark": counted("Edited") });
  loaded.length = 0;
  const cached = await site.check();
  expect(loaded).toEqual(["b.cmark"]);
  expect(read(site.cacheDir)).toEqual(cache);
  expect(cached.messages).toEqual([expect.stringMatching(/^a.cmark:6:\d+ the link "\/gone.html"/)]);
  expect((await site.check({ cache: false })).messages).toEqual(cached.messages);
});

test("check reads unsaved text in the place of the disk, for its code frames too", async () => {
  const site = createSite({ "a.cmark": article("A") });
  await site.build();
  const unsaved = new Map([[join(site.srcDir, "a.cmark"), article("A", "[typed](/nowhere.html)")]]);
  const { diagnostics } = await check({ ...site.options, unsaved });
  expect(diagnostics).toMatchObject([{ location: { line: 6 }, frame: expect.stringContaining("[typed]") }]);
});

test("an open site follows unsaved text as it comes and goes, also of files that others read or that are new", async () => {
  const quoting = extension(
    `sectionTypes: [ks.defineSectionType({ key: "quote", body: "text", render: (_, c) => Buffer.from(c.readFile("q.css")).toString() })]`,
  );
  const site = createSite(
    { "a.cmark": "=ext:quote.text\n", "q.css": "saved", "q.js": quoting },
    { extensions: ["./q.js"] },
  );
  const unsaved = new Map<string, string>();
  const live = await openSite({ ...site.options, unsaved });
  onTestFinished(() => live.close());
  async function type(name: string, text?: string) {
    const path = join(site.srcDir, name);
    if (text === undefined) unsaved.delete(path);
    else unsaved.set(path, text);
    await live.refresh([path]);
  }
  const textAt = async (path: string) => Buffer.from((await (await live.find(path))?.render())?.bytes ?? []).toString();

  await type("q.css", "typed");
  expect(await textAt("/a.html")).toContain("typed");
  expect(await textAt("/css/q.css")).toBe("typed");
  await type("q.css");
  expect(await textAt("/a.html")).toContain("saved");

  await type("new.cmark", article("New", "Never saved."));
  expect(await textAt("/new.html")).toContain("Never saved.");
  await type("new.cmark");
  expect(await live.find("/new.html")).toBeUndefined();
});

test("a build leaves the size of the process's buffer pool alone", async () => {
  await createSite({ "a.cmark": article("A") }).build();
  expect(Buffer.poolSize).toBeLessThan(256 * 1024);
});
