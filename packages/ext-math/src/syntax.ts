import type { StateBlock, StateInline } from "@kitchensink/commonmark";

// As in Pandoc, which keeps "$5 and $10" as text: no space inside either dollar, and no digit after the second.
const INLINE = /\$(?![\s$])((?:[^\\$`]|\\[\s\S])+)(?<!\s)\$(?!\d)/y;
const QUOTED = /\$`([^`]+)`\$/y;
const DISPLAY = /\$\$((?:[^\\$`]|\\[\s\S]|\$(?!\$))+)\$\$/y;

/** `$x$`, GitHub's ``$`x`$``, and `$$x$$` inside a paragraph. */
export function inlineFormula(state: StateInline, isLookingAhead: boolean): boolean {
  if (state.src[state.pos] !== "$") return false;
  for (const pattern of [DISPLAY, QUOTED, INLINE]) {
    pattern.lastIndex = state.pos;
    const content = pattern.exec(state.src)?.[1];
    if (!content?.trim() || pattern.lastIndex > state.posMax) continue;
    if (!isLookingAhead)
      Object.assign(state.push("math", "math", 0), { content, markup: pattern === DISPLAY ? "$$" : "$" });
    state.pos = pattern.lastIndex;
    return true;
  }
  return false;
}

function lineText(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}

interface Delimiters {
  readonly opener: string;
  readonly closer: string;
  /** The TeX of what stands between the two, if that is a formula. */
  read(written: string): string | undefined;
}

const DOLLARS: Delimiters = { opener: "$$", closer: "$$", read: (tex) => tex };

/** An opener at the start of a line, up to its closer at the end of one. A line between may start with `-` or `>`. */
export function formulaOnLines(
  state: StateBlock,
  { start, end, isLookingAhead }: { start: number; end: number; isLookingAhead: boolean },
  { opener, closer, read }: Delimiters,
): boolean {
  const first = lineText(state, start);
  if (!first.startsWith(opener) || (state.sCount[start] ?? 0) - state.blkIndent >= 4) return false;
  const lines = [first.slice(opener.length)];
  let line = start;
  while (!lines.at(-1)?.includes(closer)) {
    if (++line >= end || state.isEmpty(line) || (state.sCount[line] ?? 0) < state.blkIndent) return false;
    lines.push(lineText(state, line));
  }
  const text = lines.join("\n").trimEnd();
  const content = read(text.slice(0, -closer.length));
  if (text.indexOf(closer) !== text.length - closer.length || !content?.trim()) return false;
  if (isLookingAhead) return true;
  state.line = line + 1;
  Object.assign(state.push("math", "math", 0), { content, markup: "$$", map: [start, state.line] });
  return true;
}

/** A formula between `$$`, on lines of its own. */
export function blockFormula(state: StateBlock, start: number, end: number, isLookingAhead: boolean): boolean {
  return formulaOnLines(state, { start, end, isLookingAhead }, DOLLARS);
}
