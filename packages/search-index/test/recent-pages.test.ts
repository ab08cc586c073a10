import { expect, test } from "vitest";
import { MemoryIndex, page } from "./memory-index.ts";

const dayOf = (number: number) => new Date(Date.UTC(2010, 0, 1 + number)).toISOString();
const post = (number: number, text = `common word${number % 50} only${number}`) =>
  page(`/${number}`, text, { date: dayOf(number) });
const posts = (count: number) => Array.from({ length: count }, (_, number) => post(number));

const isRecent = (path: string) => path.includes("-recent/");
const recentCount = ({ files }: MemoryIndex) => [...files.keys()].filter((path) => /-recent\/pages/.test(path)).length;
const contentsOf = ({ files }: MemoryIndex) => [...files].map(([path, bytes]) => path + bytes.toString("hex")).sort();

test("in a large index, a new post and an edit of a recent one leave the older posts' files alone", async () => {
  const all = posts(2021);
  const index = await MemoryIndex.of(all.slice(0, -1));
  for (const next of [all, all.with(2000, post(2000, "edited"))]) {
    await index.update(next);
    expect(index.written.filter((path) => !isRecent(path))).toEqual(["index.json"]);
  }
  expect(await index.urls("edited")).toEqual(["/2000"]);
});

test("as posts move in and out of the recent ones, the files are those of an index that was built at once", async () => {
  const all = posts(2048);
  const index = new MemoryIndex();
  const redated = all.with(5, page("/5", "moved up", { date: dayOf(3000) }));
  const series = [
    [all.slice(0, 1999), 0],
    [all.slice(0, 2047), 63],
    [all, 32],
    // One post takes the place of another in each collection, and neither has changed.
    [redated, 32],
    [all, 32],
    [all.slice(1), 63],
    [[...all.slice(0, 1999), page("/undated", "text")], 0],
  ] as const;
  for (const [pages, expected] of series) {
    await index.update(pages);
    expect(recentCount(index)).toBe(expected);
    expect(contentsOf(index)).toEqual(contentsOf(await MemoryIndex.of(pages.toReversed())));
  }
});

test("a query finds the same pages whether or not the recent ones are apart", async () => {
  const dated = [
    post(-2, "wombat"),
    post(-1, "numbats"),
    ...posts(2000),
    post(2000, "wombatant"),
    post(2001, "numbat"),
  ];
  const apart = await MemoryIndex.of(dated);
  const together = await MemoryIndex.of(dated.map((one) => ({ ...one, date: undefined })));
  expect([recentCount(apart) > 0, recentCount(together)]).toEqual([true, 0]);
  for (const query of ["wombat", "wombat ", "wmbat ", "nmbat ", "word7 ", '"word49 only1999"']) {
    const expected = (await together.urls(query)).sort();
    expect(expected).not.toEqual([]);
    expect([query, (await apart.urls(query)).sort()]).toEqual([query, expected]);
  }
});
