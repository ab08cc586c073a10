import type { Directive } from "@kitchensink/core";
import type { StateCore, StateInline, Token } from "markdown-it";
import { lineStarts } from "../parse/lines.ts";
import { envOf } from "../rule.ts";
import { noteLookalike } from "./lookalikes.ts";
import { KEY, moveAttributes, readOpening } from "./read-opening.ts";
import { directiveOf, hasDirectives, noteDirective } from "./tokens.ts";

// Not in a word, as in `a:b[0]` or `std::array{}`. Scripts that have no spaces may touch it.
const START = new RegExp(String.raw`(?<![a-zA-Z\d:]):(${KEY})[\[{]`, "y");
/** Enough of a line to find it again in the whole text. */
const QUOTED_LENGTH = 120;

/** `:key[label]{attributes}` inside a line. It has a label, attributes or both. */
export function inlineDirective(state: StateInline, isLookingAhead: boolean): boolean {
  const { src, pos, posMax, env } = state;
  if (src[pos] !== ":") return false;
  START.lastIndex = pos;
  const [written, name = ""] = START.exec(src) ?? [];
  if (!written) return false;

  const key = name.toLowerCase();
  const isKnown = envOf(env).page.directives.has(key);
  const opening = isKnown ? readOpening(src, pos + written.length - 1) : undefined;
  if (!opening) {
    const [restOfLine] = src.slice(pos + written.length, pos + QUOTED_LENGTH).split("\n", 1);
    noteLookalike(env, { key, written, restOfLine, reason: isKnown ? "malformed" : "unknown" });
  }
  if (!opening || opening.end > posMax) return false;
  const { label, attributes, end } = opening;
  const isLink = src[end - 1] === "]" && src[end] === "(";
  if (isLink) return false;

  if (!isLookingAhead) {
    noteDirective(env);
    // Its places are in this block's content until `placeInlineDirectives` has run.
    const place = { offset: pos, length: end - pos, line: 0 };
    const text = (label && src.slice(label.start, label.end)) || undefined;
    const directive: Directive = { form: "inline", key, label: text, attributes, ...place };
    state.push("directive_open", "", 1).meta = { directive };
    if (label) {
      Object.assign(state, { pos: label.start, posMax: label.end });
      state.md.inline.tokenize(state);
    }
    state.push("directive_close", "", -1);
  }
  Object.assign(state, { pos: end, posMax });
  return true;
}

/** Gives each inline directive its place in the whole text: markdown-it knows only the first line of its block. */
export function placeInlineDirectives({ tokens, src, env }: StateCore): void {
  if (!hasDirectives(env)) return;
  const starts = lineStarts(src);
  let firstLine = 0;
  // The cells of a table's row are blocks that share a line.
  let searchedUpTo = 0;
  for (const block of tokens) {
    if (block.map && block.map[0] !== firstLine) [firstLine, searchedUpTo] = [block.map[0], 0];
    const openers = block.children?.filter(directiveOf).reverse() ?? [];
    let contentOffset = 0;
    for (const [index, text] of (openers.length > 0 ? block.content.split("\n") : []).entries()) {
      const line = firstLine + index;
      const lineStart = starts[line] ?? 0;
      const from = Math.max(lineStart, searchedUpTo);
      const found = src.slice(from, starts[line + 1]).indexOf(text.trimStart());
      const indent = text.length - text.trimStart().length;
      const distance = (found < 0 ? lineStart : from + found - indent) - contentOffset;
      contentOffset += text.length + 1;
      if (found >= 0) searchedUpTo = distance + contentOffset - 1;
      while ((directiveOf(openers.at(-1))?.offset ?? Infinity) < contentOffset) move(openers.pop(), distance, line);
    }
  }
}

function move(opener: Token | undefined, distance: number, line: number): void {
  const directive = directiveOf(opener);
  if (!opener || !directive) return;
  const attributes = moveAttributes(directive.attributes, distance);
  opener.meta = { directive: { ...directive, attributes, offset: directive.offset + distance, line } };
}
