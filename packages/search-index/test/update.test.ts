import fc from "fast-check";
import { expect, test } from "vitest";
import { preparePage, updateIndex } from "../src/index.ts";
import { MemoryIndex, page } from "./memory-index.ts";

const contentsOf = ({ files }: MemoryIndex) =>
  Object.fromEntries([...files].map(([path, bytes]) => [path, bytes.toString("latin1")]));

/** Pages of seeded words, enough of them to fill many parts. */
function manyPages(count: number) {
  let state = 1;
  const below = (bound: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const word = () => (1296 + 7 * below(1 + below(6000))).toString(36);
  return Array.from({ length: count }, (_, n) => page(`/${n}`, Array.from({ length: 150 }, word).join(" ")));
}

test("after any series of changes, the files are those of an index that was built at once", async () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.string({ unit: fc.constantFrom("a", "b", " ", "é", "京") }),
  );
  const contents = fc.record({
    text,
    language: fc.constantFrom("en", "en", "xx"),
    group: fc.constantFrom("", "", "b"),
  });
  const change = fc.tuple(fc.nat(30), fc.option(contents, { freq: 3 }));
  const series = fc.array(fc.array(change, { maxLength: 12 }), { maxLength: 8 });
  const property = fc.asyncProperty(series, async (updates) => {
    const pages = new Map();
    const index = new MemoryIndex();
    for (const changes of updates) {
      for (const [number, next] of changes) {
        if (next) pages.set(number, page(`/${number}`, next.text, next));
        else pages.delete(number);
      }
      await index.update([...pages.values()]);
      expect(contentsOf(index)).toEqual(contentsOf(await MemoryIndex.of([...pages.values()].reverse())));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("parts split and join again as pages come and go", async () => {
  const pages = manyPages(400);
  const index = await MemoryIndex.of(pages.slice(0, 100));
  for (const some of [pages, pages.slice(30), pages.slice(350)]) {
    expect(contentsOf(await index.update(some))).toEqual(contentsOf(await MemoryIndex.of(some)));
  }
  expect((await index.update([])).files.size).toBe(0);
});

test("a changed word rewrites only its own parts, and a new page moves few others", async () => {
  const pages = manyPages(600);
  const index = await MemoryIndex.of([...pages, page("/new", "aardvark")]);
  const parts = (paths: Iterable<string>) => [...paths].filter((path) => path.includes("/terms/"));
  expect(parts(index.files.keys()).length).toBeGreaterThan(20);
  await index.update([...pages, page("/new", "zebra")]);
  expect([[...index.prepared], parts(index.written).length]).toEqual([["/new"], 2]);

  let moved = 0;
  for (let n = 0; n < 10; n++) {
    await index.update(pages);
    moved += (await index.update([...pages, page(`/added-${n}`, "zebra")])).prepared.size - 1;
  }
  expect(moved).toBeLessThan(30);
});

test("a query fetches the parts of its words, and the text of only the results that are loaded", async () => {
  const index = await MemoryIndex.of([...manyPages(300), page("/a", "wombat"), page("/b", "wombat wombat")]);
  const results = await (await index.open()).search("wombat");
  await results[0].load();
  const kinds = index.fetched.map((path) => /terms|pages|words|\w+\.js\w*$/.exec(path)[0]);
  expect([results.length, kinds]).toEqual([2, ["index.json", "head.json", "stemmer.js", "terms", "pages"]]);
});

test("a page is prepared alike as an object, as JSON, and as both", () => {
  const given = page("/a", "Wombats dig.");
  const json = JSON.stringify(given);
  expect([preparePage(json), preparePage(given, json)]).toEqual([preparePage(given), preparePage(given)]);
});

test("pages that are too many to hold, and are read into one buffer, give the same files", async () => {
  const pages = Array.from({ length: 300 }, (_, n) => page(`/${n}`, `“${n}” ${"é".repeat(50_000)}`));
  let reads = 0;
  const inputs = pages.map((each) => ({
    url: each.url,
    isChanged: true,
    prepared(buffer?: Uint8Array) {
      const bytes = preparePage(each);
      if (!buffer) return bytes;
      reads++;
      buffer.set(bytes);
      return buffer.subarray(0, bytes.length);
    },
  }));
  const changes = [];
  for await (const change of updateIndex(inputs, () => undefined)) changes.push(change);
  const { files } = await MemoryIndex.of(pages);
  expect(reads).toBeGreaterThan(0);
  expect(changes).toHaveLength(files.size);
  for (const { path, contents = "" } of changes)
    expect(files.get(path)?.equals(Buffer.from(contents)), path).toBe(true);
});
