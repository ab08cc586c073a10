import type { Token } from "markdown-it";
import { defineCommonmarkRule } from "../rule.ts";

/** Chinese and Japanese, with their punctuation. Korean has spaces between its words. */
const UNSPACED = String.raw`[\u2e80-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uff9f\u{20000}-\u{3ffff}]`;
const ENDS_UNSPACED = new RegExp(`${UNSPACED}$`, "u");
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, "u");

/** CommonMark tells emphasis by the spaces around it, so `**注意：**窯` would keep its asterisks. */
export const eastAsianText = defineCommonmarkRule({
  name: "east-asian-text",
  when: /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffdf]/,
  async setup(parser) {
    parser.use((await import("markdown-it-cjk-friendly")).default);
  },
  transform(tokens) {
    for (const { children } of tokens) if (children) joinLines(children);
  },
});

/** The text next to a line break, past the start or the end of a link or of emphasis. */
function textBeside(tokens: readonly Token[], index: number, step: 1 | -1): string {
  let at = index + step;
  while (tokens[at]?.nesting || (tokens[at]?.type === "text" && tokens[at]?.content === "")) at += step;
  return tokens[at]?.content ?? "";
}

/** A browser draws a line break as a space, which is a gap in a script that has none. */
function joinLines(tokens: readonly Token[]): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== "softbreak") continue;
    const [before, after] = [textBeside(tokens, index, -1).slice(-2), textBeside(tokens, index, 1)];
    if (ENDS_UNSPACED.test(before) && STARTS_UNSPACED.test(after)) token.type = "text";
  }
}
