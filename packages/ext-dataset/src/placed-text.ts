import type { Location, Section } from "@kitchensink/core";

/** A text, and where it stands. */
export interface PlacedText {
  readonly text: string;
  /** From the site's source folder. */
  readonly file: string;
  /** Where its text starts. */
  readonly line: number;
  /** The column where its text starts, from 1. Default: 1. */
  readonly column?: number | undefined;
  /** A pre-processor made the text, so places in it are not places in the file. */
  readonly generated?: boolean | undefined;
}

export function bodyOf({ body, line, bodyColumn, generated }: Section, file: string): PlacedText {
  if (bodyColumn && !generated) return { text: body, file, line, column: bodyColumn };
  return { text: body, file, line: line + 1, generated };
}

/** For generated text, the header of the section that made it. */
export function placeIn(
  { text, file, line, column = 1, generated }: PlacedText,
  offset: number,
  length?: number,
): Location {
  if (generated) return { file, line: line - 1, column: 1 };
  const lines = text.slice(0, offset).split("\n");
  const startOfLine = lines.length === 1 ? column : 1;
  return { file, line: line + lines.length - 1, column: (lines.at(-1)?.length ?? 0) + startOfLine, length };
}
