import type { StateCore } from "markdown-it";
import { mentions } from "../parse/mentions.ts";
import { defineCommonmarkRule } from "../rule.ts";

const VERBATIM_ELEMENT = /^<(\/?)(?:code|kbd|samp|tt|pre|script|style|textarea|math)[\s>]/i;

/** Keeps the rules that rewrite running text out of autolinks and of raw `<code>`, `<kbd>` and the like. */
export const verbatimText = defineCommonmarkRule({
  name: "verbatim-text",
  when: mentions("<", /<[a-z]/iy),
  setup: (parser) => parser.core.ruler.before("linkify", "verbatim_text", markVerbatimText),
});

function markVerbatimText({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    let isVerbatim = false;
    for (const token of children ?? []) {
      const element = token.type === "html_inline" && VERBATIM_ELEMENT.exec(token.content);
      if (element) isVerbatim = !element[1];
      else if (token.markup === "autolink") isVerbatim = token.nesting > 0;
      // The type of an escaped character, which becomes text again at the end.
      else if (isVerbatim && token.type === "text") token.type = "text_special";
    }
  }
}
