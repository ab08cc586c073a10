import type { StateCore } from "markdown-it";
import { defineCommonmarkRule } from "../rule.ts";

const MARKS = ["'", "--", "..."];
const URL_OR_MARK = /\bhttps?:\/\/\S*[^\s.']|-{2,}|\.\.\.|'/g;

/** Curled quotes, dashes and ellipses. The rest of markdown-it's typographer, such as `(c)`, stays off. */
export const punctuation = defineCommonmarkRule({
  name: "punctuation",
  setup(parser) {
    parser.set({ typographer: true }).enable("smartquotes");
    parser.core.ruler.after("smartquotes", "punctuation", replaceMarks);
  },
});

function replaceMarks({ tokens, src }: StateCore): void {
  if (!MARKS.some((mark) => src.includes(mark))) return;
  for (const { children } of tokens) {
    for (const token of children ?? []) {
      if (token.type === "text") token.content = token.content.replace(URL_OR_MARK, typeset);
    }
  }
}

function typeset(found: string): string {
  // A single quote that found no partner is an apostrophe, as in '90s.
  if (found === "'") return "’";
  if (found === "...") return "…";
  return found[0] === "-" ? dashes(found.length) : found;
}

/** All of one kind where the count allows, em dashes first: the rule of CommonMark's own smart punctuation. */
function dashes(hyphens: number): string {
  const en = hyphens % 3 === 0 ? 0 : hyphens % 2 === 0 ? hyphens / 2 : hyphens % 3 === 2 ? 1 : 2;
  return "—".repeat((hyphens - 2 * en) / 3) + "–".repeat(en);
}
