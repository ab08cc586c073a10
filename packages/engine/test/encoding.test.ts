import { defineRenderer, shared } from "@kitchensink/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DataHasher } from "../src/data/data-hasher.ts";
import { Decoder } from "../src/data/decoder.ts";
import { Encoder } from "../src/data/encoder.ts";

const encoder = () => new Encoder(new Map());
const hashOf = (value: unknown) => new DataHasher(new Map(), "salt").hash(value);

test("plain data comes back as it was, whatever its keys", () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("$", "v", "id", "__proto__"));
  const data = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true });
  const comesBack = (value: unknown) => {
    expect(new Decoder(new Map()).decode(encoder().encode(value))).toEqual(value);
  };
  fc.assert(fc.property(data, comesBack), { seed: 1, numRuns: 500 });
});

test("values that JSON would confuse hash differently", () => {
  const values = [
    null,
    undefined,
    Number.NaN,
    0,
    -0,
    "0",
    0n,
    new Date(0),
    {},
    { a: undefined },
    new Map(),
    new Set(),
    "\ud800",
    "\ufffd",
    { a: 1, b: 2 },
    { b: 1, a: 2 },
    [],
  ];
  expect(new Set(values.map((value) => hashOf([value]))).size).toBe(values.length);
});

test("no two arrangements of the same parts share a hash", () => {
  const part = fc.constantFrom("", "a", "b", "ab", "a\0", "\u8000", 0, 1, null);
  const data = fc.anything({ key: fc.constantFrom("a", "b", ""), values: [part], maxDepth: 3, maxKeys: 3 });
  const values = fc.sample(data, { seed: 1, numRuns: 20_000 });
  const hashesByJson = new Map(values.map((value) => [JSON.stringify(value), hashOf(value)]));
  expect(hashesByJson.size).toBeGreaterThan(3000);
  expect(new Set(hashesByJson.values()).size).toBe(hashesByJson.size);
});

test("a change to any item of a long list, inside a shared value too, changes the hash", () => {
  const items = Array.from({ length: 120 }, () => "a".repeat(500));
  const variants = [items, ...items.map((_, at) => items.with(at, "b".repeat(500)))];
  expect(new Set(variants.map((variant) => hashOf([shared([variant])]))).size).toBe(121);
});

test("a hasher tells whether the last value held a long list", () => {
  const hasher = new DataHasher(new Map(), "");
  const heldLongList = (length: number) => {
    hasher.hash({ cards: Array.from({ length }, () => "a card") });
    return hasher.hadLongList;
  };
  expect([10, 10_000, 10].map(heldLongList)).toEqual([false, true, false]);
});

test("a hash covers what is stored, and not where", () => {
  const hash = ($digest: string, $place: string) => hashOf({ text: { $digest, $place } });
  expect(hash("a", "here")).toBe(hash("a", "there"));
  expect(hash("a", "here")).not.toBe(hash("b", "here"));
});

test("a shared value is sent once", () => {
  const sidebar = shared({ links: ["only once"] });
  const sender = encoder();
  const messages = [1, 2].map((page) => sender.encode({ page, sidebar }));
  expect(messages.join().match(/only once/g)).toHaveLength(1);
  const receiver = new Decoder(new Map());
  expect(messages.map((message) => receiver.decode(message))).toEqual([1, 2].map((page) => ({ page, sidebar })));
});

test("what is not plain data is refused by name", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(() => hashOf({ onClick() {} })).toThrow("a function");
  expect(() => hashOf([/x/])).toThrow("an instance of RegExp");
  expect(() => hashOf(cycle)).toThrow("contains itself");
  expect(() => encoder().encode(defineRenderer("stray", () => "")({}))).toThrow('"stray"');
});
