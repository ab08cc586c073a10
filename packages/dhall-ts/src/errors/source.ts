/** A text and the name that errors give it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** Offsets into a source. Syntax that no parser made has none. */
export interface Span {
  readonly start?: number;
  readonly end?: number;
}

export interface SourceLocation {
  /** A path, a URL, `env:NAME`, or the `file` option of the text that was evaluated. */
  readonly file: string;
  /** In UTF-16 code units from zero, as `length` is. */
  readonly offset: number;
  readonly length: number;
  /** From one, as `column` is. */
  readonly line: number;
  readonly column: number;
  /** The whole text of that file. */
  readonly text: string;
}

const LINE_END = /\r\n?|\n/;
const FRAME_WIDTH = 120;

export function locate({ name, text }: Source, { start = 0, end = start }: Span): SourceLocation {
  const lines = text.slice(0, start).split(LINE_END);
  const column = (lines.at(-1) ?? "").length + 1;
  const location = { file: name, offset: start, length: end - start, line: lines.length, column, text };
  // Logging an error should not dump the file.
  return Object.defineProperty(location, "text", { enumerable: false });
}

export function describeLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}

/** The location's first line, underlined. Of a very long line, only the part around it. */
export function codeFrame({ text, offset, length, line, column }: SourceLocation): string {
  const lead = column > FRAME_WIDTH ? FRAME_WIDTH / 2 : column - 1;
  const before = text.slice(offset - lead, offset);
  const rest = text.slice(offset, offset + FRAME_WIDTH).split(LINE_END)[0] ?? "";
  const gutter = String(line).padStart(4);
  const underline = before.replace(/[^\t]/gu, " ") + "^".repeat(Math.max(1, Math.min(length, rest.length)));
  return `${gutter} | ${before}${rest}\n${" ".repeat(gutter.length)} | ${underline}`;
}
