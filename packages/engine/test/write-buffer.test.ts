import { expect, test } from "vitest";
import { WriteBuffer } from "../src/data/write-buffer.ts";

test("texts and bytes come out in order, however often the buffer grows and is emptied", () => {
  const buffer = new WriteBuffer();
  const texts = Array.from({ length: 40 }, (_, n) => ["窯", "é🌶", "\ud800a", ""][n % 4].repeat(n * 90));
  for (const items of [texts, ["窯".repeat(2 ** 21), Buffer.from("x")], [Buffer.from("é"), ...texts]]) {
    const added = items.map((item) => buffer.add(item));
    const expected = items.map((item) => Buffer.from(item));
    expect(added.map((bytes, n) => Buffer.compare(bytes, expected[n]))).toEqual(items.map(() => 0));
    expect(Buffer.compare(buffer.take(), Buffer.concat(expected))).toBe(0);
  }
});
