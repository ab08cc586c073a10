import type { StateBlock } from "markdown-it";

/** Where a line's content starts, past its indent and the marks of the blocks around it. */
export function contentStart(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}

/** The place of a line, counted from 0, as a diagnostic wants it. */
export function spanOfLine(source: string, line: number): { offset: number; length: number } {
  let offset = 0;
  for (let passed = 0; passed < line; passed++) offset = source.indexOf("\n", offset) + 1;
  const end = source.indexOf("\n", offset);
  return { offset, length: (end < 0 ? source.length : end) - offset };
}

/** Where each line of a text starts. */
export function lineStarts(source: string): number[] {
  const starts = [0];
  for (let end = source.indexOf("\n"); end >= 0; end = source.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}

/**
 * A line as a block rule sees it, without its indent or the marks of the blocks around it. It is `undefined` where the
 * line is indented as code, or does not begin with `prefix`.
 */
export function blockLine(state: StateBlock, line: number, prefix = ""): { text: string; offset: number } | undefined {
  const offset = contentStart(state, line);
  if (!state.src.startsWith(prefix, offset) || (state.sCount[line] ?? 0) - state.blkIndent >= 4) return undefined;
  return { text: state.src.slice(offset, state.eMarks[line]).trimEnd(), offset };
}
