import { defineRenderer, shared } from "@kitchensink/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder } from "../src/data/decoder.ts";
import { Encoder } from "../src/data/encoder.ts";

const encoder = (purpose: "keep" | "send" | "hash") => new Encoder(new Map(), purpose);

test("plain data comes back as it was, whatever its keys", () => {
  const key = fc.oneof(fc.string(), fc.constantFrom("$", "v", "id", "__proto__"));
  const data = fc.anything({ key, withBigInt: true, withDate: true, withMap: true, withSet: true });
  const comesBack = (value: unknown) => {
    expect(new Decoder(new Map()).decode(encoder("keep").encode(value))).toEqual(value);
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
    [],
  ];
  expect(new Set(values.map((value) => encoder("hash").encode([value]))).size).toBe(values.length);
});

test("a hash covers what is stored, and not where", () => {
  const hash = ($digest: string, $place: string) => encoder("hash").encode({ text: { $digest, $place } });
  expect(hash("a", "here")).toBe(hash("a", "there"));
  expect(hash("a", "here")).not.toBe(hash("b", "here"));
});

test("a shared value is sent once", () => {
  const sidebar = shared({ links: ["only once"] });
  const sender = encoder("send");
  const messages = [1, 2].map((page) => sender.encode({ page, sidebar }));
  expect(messages.join().match(/only once/g)).toHaveLength(1);
  const receiver = new Decoder(new Map());
  expect(messages.map((message) => receiver.decode(message))).toEqual([1, 2].map((page) => ({ page, sidebar })));
});

test("what is not plain data is refused by name", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(() => encoder("hash").encode({ onClick() {} })).toThrow("a function");
  expect(() => encoder("hash").encode([/x/])).toThrow("an instance of RegExp");
  expect(() => encoder("hash").encode(cycle)).toThrow("contains itself");
  expect(() => encoder("keep").encode(defineRenderer("stray", () => "")({}))).toThrow('"stray"');
});
