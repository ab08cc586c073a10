import type { Location } from "@kitchensink/core";

/** The place of an offset in a text whose first line is `firstLine` of `file`. */
export function locationIn(file: string, text: string, offset: number, length?: number, firstLine = 1): Location {
  let line = firstLine;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { file, line, column: offset - lineStart + 1, length };
}
