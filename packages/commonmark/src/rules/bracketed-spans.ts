import type { StateInline } from "markdown-it";
import { readAttributes } from "../parse/attributes.ts";
import { defineCommonmarkRule } from "../rule.ts";

/** `[text]{.class}` */
export const bracketedSpans = defineCommonmarkRule({
  name: "bracketed-spans",
  when: (source) => source.includes("]{"),
  setup: (parser) => parser.inline.ruler.before("link", "bracketed_span", bracketedSpan),
});

function bracketedSpan(state: StateInline, isLookingAhead: boolean): boolean {
  // A link that looks for its own end would take a span for a link inside it, and give up.
  if (isLookingAhead || state.src[state.pos] !== "[") return false;
  const { pos, posMax } = state;
  const textEnd = state.md.helpers.parseLinkLabel(state, pos, false);
  const found = textEnd < 0 ? undefined : readAttributes(state.src, textEnd + 1);
  if (!found || found.end > posMax) return false;

  state.push("span_open", "span", 1).attrs = found.attributes;
  state.pos = pos + 1;
  state.posMax = textEnd;
  state.md.inline.tokenize(state);
  state.push("span_close", "span", -1);
  state.pos = found.end;
  state.posMax = posMax;
  return true;
}
