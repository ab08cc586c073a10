import { LIMITS, SiteError } from "@kitchensink/core";
import type { MarkdownIt, StateCore } from "markdown-it";
import { spanOfLine } from "./lines.ts";

export function nestedTooDeep(source: string, line: number): SiteError {
  return new SiteError(`this CommonMark is nested deeper than the limit of ${LIMITS.nesting} levels`, {
    hint: "flatten it, or put it in a code block",
    offset: spanOfLine(source, line).offset,
    length: 1,
  });
}

/** Past its own limit, markdown-it drops text in silence. Ours comes first, and is an error. */
export function limitNesting(parser: MarkdownIt): void {
  // A list takes two of its levels.
  parser.set({ maxNesting: 2 * LIMITS.nesting + 2 });
  const tokenize = parser.block.tokenize.bind(parser.block);
  let depth = 0;
  parser.block.tokenize = (state, startLine, endLine) => {
    if (depth > LIMITS.nesting) throw nestedTooDeep(state.src, startLine);
    depth++;
    try {
      tokenize(state, startLine, endLine);
    } finally {
      depth--;
    }
  };
  parser.core.ruler.after("inline", "inline_nesting", checkInlineNesting);
}

function checkInlineNesting({ tokens, src }: StateCore): void {
  let line = 0;
  for (const { children, map } of tokens) {
    line = map?.[0] ?? line;
    if (!children || children.length <= LIMITS.nesting) continue;
    if (children.some(({ level }) => level > LIMITS.nesting)) throw nestedTooDeep(src, line);
  }
}
