import { tests as examples } from "commonmark-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { takeShortcuts } from "../src/fast/shortcuts.ts";
import { Parser } from "../src/parse/markdown-it.ts";

const create = () => new Parser({ html: true, typographer: true });
const [original, fast] = [create(), create().use(takeShortcuts)];

const PIECES = [
  ..."*_`[]()<>!#&\\~|-=+:\"'.,{}$@^%",
  ...["\n", "\n", "\n\n", " ", " ", "  ", "    ", "\t", "\f", "\r", "\0", "\u00a0", "a", "word", "7", "é", "—", "😀"],
  ...["**", "__", "~~", "\n> ", "\n- ", "\n1. ", "\n```", "](/url)", "](a b)", "](é%)", "<b>", "&amp;", "\n[a]: /b"],
];

test("makes the same tokens as markdown-it does without the shortcuts", () => {
  const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));
  const compare = (source: string) => void expect(fast.parse(source, {})).toEqual(original.parse(source, {}));
  fc.assert(fc.property(text, compare), {
    seed: 1,
    numRuns: 2000,
    examples: examples.map(({ markdown }) => [markdown]),
  });
});

test.each(["core", "block", "inline"] as const)("gives the %s state every field that markdown-it gives it", (stage) => {
  const fields = (parser: typeof fast) => Object.keys(new parser[stage].State("text", parser, {}, [])).sort();
  expect(fields(fast)).toEqual(fields(original));
});
