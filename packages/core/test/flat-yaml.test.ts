import fc from "fast-check";
import { expect, test } from "vitest";
import { readFlatYaml } from "../src/input/flat-yaml.ts";
import { parseYaml } from "../src/input/yaml-parser.ts";

test("reads usual front matter", () => {
  const text =
    "title: \"A: b\"\ndate: 2026-03-01 09:00\ntags: [C#, 'é']\ndraft: false\nweight: 3\naliases:\n  - /a/\nimage:\n";
  expect(readFlatYaml(text)?.value).toEqual({
    title: "A: b",
    date: "2026-03-01 09:00",
    tags: ["C#", "é"],
    draft: false,
    weight: 3,
    aliases: ["/a/"],
    image: null,
  });
});

test("whatever it reads, the full parser reads alike, and at the same places", () => {
  const words = ["a", "a", "b c", "é", "0", "12", "1.5", "e3", "0x", "true", "Null", "inf", " ", " ", "\t", "\u00a0"];
  const piece = fc.oneof(
    fc.constantFrom(...words),
    fc.constantFrom(...words),
    fc.constantFrom(..."-?:,[]{}#&*!|>'\"%@`~.+<=\\/_"),
  );
  const bare = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
  const value = fc.oneof(
    bare,
    bare.map((text) => `"${text}"`),
    bare.map((text) => `'${text}'`),
  );
  const flow = fc.array(value, { maxLength: 2 }).map((items) => `[${items.join(", ")}]`);
  const start = fc.constantFrom("a: ", "b: ", "null: ", "c:", "d:\n- ", "d:\n  - ", "- ", "  - ", "  ");
  const lines = fc.array(fc.tuple(start, fc.oneof(value, flow)), { minLength: 1, maxLength: 3 });
  let read = 0;
  for (const sample of fc.sample(lines, { seed: 1, numRuns: 4000 })) {
    const text = sample.map((line) => line.join("")).join("\n");
    const flat = readFlatYaml(text);
    if (!flat) continue;
    read++;
    const full = parseYaml(text, {});
    expect(flat.value, text).toEqual(full.value);
    for (const [key, field] of Object.entries(flat.value as object)) {
      const path = Array.isArray(field) && field.length > 0 ? [key, field.length - 1] : [key];
      if (field !== null) expect(flat.locate(path), text).toEqual(full.locate(path));
      expect(flat.locate([key], "key"), text).toEqual(full.locate([key], "key"));
    }
  }
  expect(read).toBeGreaterThan(200);
});
