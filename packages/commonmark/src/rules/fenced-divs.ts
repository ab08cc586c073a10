import type { Directive } from "@kitchensink/core";
import type { StateBlock } from "markdown-it";
import { type Attributes, readAttributes } from "../parse/attributes.ts";
import { contentStart } from "../parse/lines.ts";
import { pairFences } from "../parse/pair-fences.ts";
import { defineCommonmarkRule } from "../rule.ts";

const UNCLOSED = Symbol("unclosed directives");

/**
 * `::: name` or `::: {.class #id}`, up to a line of colons. Each fence is first a token of its own, and they are
 * paired afterwards: looking ahead for the closing one would be quadratic, and would find those in code blocks.
 */
export const fencedDivs = defineCommonmarkRule({
  name: "fenced-divs",
  when: (source) => source.includes(":::"),
  setup(parser) {
    parser.block.ruler.before("fence", "div_fence", divFence, {
      alt: ["paragraph", "reference", "blockquote", "list"],
    });
    parser.block.ruler.before("html_block", "html_before_div_fence", htmlBeforeFence);
    parser.core.ruler.after("block", "pair_div_fences", (state) => {
      state.env[UNCLOSED] = pairFences(state);
    });
  },
  transform(_tokens, env) {
    for (const { key, offset, length } of env[UNCLOSED] as readonly Directive[]) {
      const hint = "end it with a line of as many colons as it opens with";
      env.page.warn(`this "${key}" directive is never closed`, { hint, offset, length });
    }
  },
});

/** The attributes of an opening fence, or none for a closing one. */
export function readFence(state: StateBlock, line: number): Attributes | undefined {
  const start = contentStart(state, line);
  if (!state.src.startsWith(":::", start) || (state.sCount[line] ?? 0) - state.blkIndent >= 4) return undefined;
  const text = state.src.slice(start, state.eMarks[line]);
  const [opening = "", name] = /^:+\s*([\p{L}_][\p{L}\p{N}_-]*)?\s*/u.exec(text) ?? [];
  const { attributes = [], end = opening.length } = readAttributes(text, opening.length) ?? {};
  if (/[^:\s]/.test(text.slice(end))) return undefined;
  const classes = attributes.find(([attribute]) => attribute === "class");
  if (name && classes) classes[1] = `${name} ${classes[1]}`;
  else if (name) attributes.push(["class", name]);
  return attributes;
}

function divFence(state: StateBlock, line: number, _endLine: number, isLookingAhead: boolean): boolean {
  const attributes = readFence(state, line);
  if (!attributes || isLookingAhead) return attributes !== undefined;
  const markup = state.src.slice(contentStart(state, line), state.eMarks[line]);
  Object.assign(state.push("div_fence", "div", 0), { attrs: attributes, markup, map: [line, line + 1] });
  state.line = line + 1;
  return true;
}

const searchedUpTo = new WeakMap<StateBlock, number>();

/** A block of HTML runs to the next blank line, and would swallow a closing fence right under it. */
function htmlBeforeFence(state: StateBlock, startLine: number, endLine: number): boolean {
  if (state.src[contentStart(state, startLine)] !== "<" || startLine < (searchedUpTo.get(state) ?? 0)) return false;
  let line = startLine + 1;
  const endsSearch = (): boolean => /[\n`~]/.test(state.src[contentStart(state, line)] ?? "\n");
  while (line < endLine && !endsSearch() && readFence(state, line)?.length !== 0) line++;
  searchedUpTo.set(state, line);
  const holdsAnyText = /^<(?:!--|pre|script|style|textarea)/i.test(state.src.substr(contentStart(state, startLine), 9));
  if (line === endLine || endsSearch() || holdsAnyText) return false;
  state.md.block.tokenize(state, startLine, line);
  return true;
}
