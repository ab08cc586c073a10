import { type Directive, LIMITS } from "@kitchensink/core";
import type { StateCore, Token } from "markdown-it";
import { directiveTokens } from "../directives/tokens.ts";
import { nestedTooDeep } from "./nesting.ts";

/** A div or a container directive whose closing line is still to come. */
interface OpenFence {
  readonly level: number;
  readonly colons: number;
  readonly directive: Directive | undefined;
  readonly close: Token;
}

const isCloser = (token: Token | undefined): boolean =>
  token?.type === "div_fence" && !token.attrs?.length && !token.meta;
const colonsOf = ({ markup }: Token): number => markup.search(/[^:]|$/);

/**
 * How many of the open fences a closing line ends. It ends the innermost, unless that is a directive that opened with
 * more colons. Where it has just the colons of a directive further out, it ends that one and all inside.
 */
function countClosed(open: readonly OpenFence[], closer: Token): number {
  const colons = colonsOf(closer);
  const innermost = open.at(-1);
  if (innermost?.level !== closer.level || (innermost.directive && colons < innermost.colons)) return 0;
  const match = open.findLastIndex((fence) => fence.colons >= colons);
  const outer = open[match];
  return outer?.directive && outer.level === closer.level && outer.colons === colons ? open.length - match : 1;
}

/**
 * Formatters indent a closing line that follows a list, which puts it inside the last item. Where it ends that list and
 * a directive is open around the list, this moves it out, in place.
 */
function liftOutOfList(tokens: Token[], index: number, open: OpenFence | undefined): void {
  const closer = tokens[index] as Token;
  if (!open?.directive || closer.level <= open.level || colonsOf(closer) < open.colons) return;
  const ends = tokens.slice(index + 1, index + 1 + closer.level - open.level);
  if (!ends.every(({ type }) => /^(?:list_item|\w+_list)_close$/.test(type))) return;
  closer.level = open.level;
  tokens.splice(index, ends.length + 1, ...ends, closer);
}

/** Turns each line of colons into the start or the end of a div or a directive, or else back into text. */
export function pairFences(state: StateCore): Directive[] {
  const paired: Token[] = [];
  const open: OpenFence[] = [];
  const unclosed: Directive[] = [];
  const create = (type: string, tag: string, nesting: Token["nesting"], fields: Partial<Token>): Token =>
    Object.assign(new state.Token(type, tag, nesting), { block: true }, fields);

  function openOne(fence: Token): void {
    const { level, attrs, map, markup, meta } = fence;
    const directive = meta?.directive as Directive | undefined;
    const tokens = directive
      ? directiveTokens(state, directive, level)
      : {
          open: [create("div_open", "div", 1, { level, attrs, map, markup })],
          close: create("div_close", "div", -1, { level }),
        };
    paired.push(...tokens.open);
    open.push({ level, colons: colonsOf(fence), directive, close: tokens.close });
    if (open.length > LIMITS.nesting) throw nestedTooDeep(state.src, map?.[0] ?? 0);
  }
  function closeOne(hasClosingLine: boolean): void {
    const { close, directive } = open.pop() as OpenFence;
    paired.push(close);
    if (directive && !hasClosingLine) unclosed.push(directive);
  }

  for (let index = 0; index < state.tokens.length; index++) {
    if (isCloser(state.tokens[index])) liftOutOfList(state.tokens, index, open.at(-1));
    const token = state.tokens[index] as Token;
    const { type, level, map, markup } = token;
    // One that is never closed ends with the block around it.
    while (level < (open.at(-1)?.level ?? 0)) closeOne(false);
    // A tight list drops the tags of its own paragraphs, and takes those of a directive in it for its own.
    if (token.hidden && token.tag === "p" && open.at(-1)?.directive && open.at(-1)?.level === level)
      token.hidden = false;
    if (type !== "div_fence") paired.push(token);
    else if (!isCloser(token)) openOne(token);
    else if (countClosed(open, token) > 0)
      for (let left = countClosed(open, token); left > 0; left--) closeOne(left === 1);
    else {
      paired.push(
        create("paragraph_open", "p", 1, { level, map }),
        create("inline", "", 0, { level: level + 1, map, content: markup, children: [] }),
        create("paragraph_close", "p", -1, { level }),
      );
    }
  }
  while (open.length > 0) closeOne(false);
  state.tokens = paired;
  return unclosed;
}
