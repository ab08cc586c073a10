/** A fenced block of code in Markdown. */
export interface Fence {
  /** Of its first line, and past the end of its last line. */
  readonly start: number;
  readonly end: number;
  /** What precedes the opening marks: an indent, the signs of a quotation, a list's marker. */
  readonly margin: string;
  /** The opening backticks or tildes. */
  readonly marks: string;
  readonly info: string;
  /** The lines between the two fences, with their margins. */
  readonly lines: readonly string[];
  /** The closing line, which is absent where the text ends first. */
  readonly closing: string | undefined;
}

const OPENING = /([ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(`{3,}(?!`)(?=[^`\n]*$)|~{3,})(.*)/my;
const CLOSING = /^([ \t>]*)(`{3,}|~{3,})[ \t]*$/;

/** How many columns a margin takes. */
export function columnsOf(margin: string): number {
  return [...margin].reduce((column, sign) => (sign === "\t" ? column + 4 - (column % 4) : column + 1), 0);
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** The block that opens on the line at `start`, however far that is indented. */
export function fenceAt(text: string, start: number): Fence | undefined {
  OPENING.lastIndex = start;
  const [, margin = "", marks, info = ""] = OPENING.exec(text) ?? [];
  if (!marks) return undefined;
  const lines: string[] = [];
  let end = OPENING.lastIndex;
  while (end + 1 < text.length) {
    const line = text.slice(end + 1, endOfLine(text, end + 1));
    end += line.length + 1;
    const [, before = "", closer] = CLOSING.exec(line) ?? [];
    if (closer?.startsWith(marks) && columnsOf(before) < columnsOf(margin) + 4) {
      return { start, end, margin, marks, info, lines, closing: line };
    }
    lines.push(line);
  }
  return { start, end, margin, marks, info, lines, closing: undefined };
}

export function writeFence({ margin, marks, info, lines, closing }: Fence): string {
  return [margin + marks + info, ...lines, ...(closing === undefined ? [] : [closing])].join("\n");
}

/** Replaces each fenced block of a text. */
export function replaceFences(text: string, replace: (fence: Fence) => string): string {
  let result = "";
  for (let start = 0; start <= text.length; ) {
    const fence = fenceAt(text, start);
    const end = fence?.end ?? endOfLine(text, start);
    result += (fence ? replace(fence) : text.slice(start, end)) + text.charAt(end);
    start = end + 1;
  }
  return result;
}
