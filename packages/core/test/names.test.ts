import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePath, encodePath, headingId, nameToSegment, unportableReason } from "../src/urls/names.ts";

const SEEDED = { seed: 7, numRuns: 2000 };
const awkward = fc.constantFrom(..."./\\~%#?:* -aA2F\0é日😀", "aux", "COM1", "e\u0301", "\ud800", "x".repeat(90));
const names = fc.oneof(fc.string({ unit: awkward, maxLength: 6 }), fc.string({ unit: "binary", maxLength: 200 }));

test.each([
  ["/My First Post.html", "/My%20First%20Post.html"],
  ["/100% done.html", "/100%25%20done.html"],
  ["/a#b?.html", "/a%23b%3F.html"],
  ["/cafe\u0301.html", "/caf%C3%A9.html"],
])("the file %s is at %s", (path, url) => {
  expect(encodePath(path)).toBe(url);
  expect(decodePath(url)).toBe(path.normalize("NFC"));
});

test("a percent sign that starts no escape stands for itself", () => {
  expect(decodePath("/100% caf%C3%A9%E9%20%zz")).toBe("/100% café%E9 %zz");
});

test("decoding undoes encoding", () => {
  const isUndone = (path: string) => decodePath(encodePath(path)) === path.toWellFormed().normalize("NFC");
  fc.assert(fc.property(names, isUndone), SEEDED);
});

test("ordinary names keep their spelling", () => {
  const segments = ["authoring articles", "how-to", "Rust", "node.js", "snake_case"].map(nameToSegment);
  expect(segments).toEqual(["authoring-articles", "how-to", "Rust", "node.js", "snake_case"]);
});

test("awkward names stay apart", () => {
  const long = "x".repeat(300);
  const topics = ["C", "C#", "C++", "F#", "TCP/IP", "TCP-IP", "TCP~2FIP", "../x", "日本語", "aux", "aux~", "a:b", ""];
  expect(new Set([...topics, `${long}a`, `${long}b`].map(nameToSegment)).size).toBe(topics.length + 2);
});

test("any name is one visible, portable file, which its URL reaches", () => {
  const check = (name: string) => {
    const { pathname, search, hash } = new URL(`/topics/${nameToSegment(name)}.html`, "http://localhost");
    const file = decodeURIComponent(pathname);
    expect(file).toMatch(/^\/topics\/[^./][^/]*\.html$/);
    expect([search, hash, unportableReason(file)]).toEqual(["", "", undefined]);
  };
  fc.assert(fc.property(names, check), SEEDED);
});

test("names that differ in more than spaces get different segments", () => {
  const owners = new Map<string, string>();
  for (const name of fc.sample(names, { ...SEEDED, numRuns: 10_000 })) {
    const spelling = name.normalize("NFC").replace(/\s/g, "-");
    expect(owners.get(nameToSegment(name)) ?? spelling).toBe(spelling);
    owners.set(nameToSegment(name), spelling);
  }
});

test.each(["/aux.html", "/NUL/a", "/com1.tar.gz", "/a:b", "/why?.html", "/end./a", "/end /a", `/${"é".repeat(128)}`])(
  "%s is not portable",
  (path) => expect(unportableReason(path)).toBeTypeOf("string"),
);

test.each(["/auxiliary.html", "/com10", "/.well-known/a b", "/folder/"])("%s is portable", (path) => {
  expect(unportableReason(path)).toBeUndefined();
});

test.each([
  ["Article vs. Website layouts", "article-vs-website-layouts"],
  ["it’s [experimental]", "its-experimental"],
  ["Привет, мир", "привет-мир"],
  ["हिन्दी", "हिन्दी"],
  ["???", "section"],
])("the heading %s has the id %s", (text, id) => {
  expect(headingId(text)).toBe(id);
});
