import { tests as examples } from "commonmark-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { takeParagraphShortcut } from "../src/fast/paragraphs.ts";
import { takeShortcuts } from "../src/fast/shortcuts.ts";
import { Parser } from "../src/parse/markdown-it.ts";

const create = () => new Parser({ html: true, typographer: true }).disable("table");
const [original, fast] = [create(), create().use(takeShortcuts).use(takeParagraphShortcut)];

const PIECES = [
  ..."*_`[]()<>!#&\\~|-=+:\"'.,{}$@^%",
  ...["\n", "\n", "\n\n", " ", " ", "  ", "    ", "\t", "\f", "\r", "\0", "\u00a0", "a", "word", "7", "é", "—", "😀"],
  ...["**", "__", "~~", "\n> ", "\n- ", "\n1. ", "\n```", "](/url)", "](a b)", "](é%)", "<b>", "&amp;", "\n[a]: /b"],
];

const PROSE = [
  ...[
    "word",
    "a",
    "7",
    "é",
    " ",
    " ",
    " ",
    "\n",
    "\n",
    "\n\n",
    "\n  ",
    "\n    ",
    "  \n",
    "\u00a0",
    "\n> ",
    "\n- ",
    "\n===",
  ],
  ...[' "a b" ', '"a"', "it's", '"', "'", ".", ")", "(", "*", "`c`", "[a](b)", "&quot;", "\\"],
];

test.each([
  ["any text", PIECES],
  ["prose with quotes", PROSE],
])("makes the same tokens of %s as markdown-it does without the shortcuts", (_, choices) => {
  const text = fc.array(fc.constantFrom(...choices), { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));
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

test("leaves a line of words to a rule that a plugin added", () => {
  const shouting = create();
  shouting.block.ruler.before("paragraph", "shout", (state, line) => {
    state.push("hr", "hr", 0);
    state.line = line + 1;
    return true;
  });
  expect(shouting.use(takeParagraphShortcut).render("word")).toBe("<hr>\n");
});
