import { expect, test } from "vitest";
import { toShortLivedBytes } from "../src/data/to-bytes.ts";

test("texts that share a buffer keep their own bytes, also where it fills up", () => {
  const texts = Array.from({ length: 60 }, (_, n) => ["窯", "é🌶", "\ud800a", ""][n % 4].repeat(n * 900));
  const all = texts.map(toShortLivedBytes);
  expect(all[1].buffer).toBe(all[2].buffer);
  expect(all.map((bytes, n) => Buffer.compare(bytes, Buffer.from(texts[n])))).toEqual(texts.map(() => 0));
});
