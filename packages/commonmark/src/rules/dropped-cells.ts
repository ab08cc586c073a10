import type { Token } from "markdown-it";
import { spanOfLine } from "../parse/lines.ts";
import type { CommonmarkEnv } from "../rule.ts";

/** The cells of a table's row, less the empty ones at its end. The line may start with the marks of a quotation. */
function countCells(line: string): number {
  const cells = line.replace(/^[\s>]*\|?/, "").split(/(?<!\\)\|/);
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/** A table has as many columns as its head, and the rest of a longer row is lost. Each table warns of its first. */
export function warnOfDroppedCells(tokens: readonly Token[], { page, source }: CommonmarkEnv): void {
  let lines: string[] | undefined;
  let columns = 0;
  let isWatching = false;
  for (const { type, map } of tokens) {
    if (type === "table_open") [columns, isWatching] = [0, false];
    else if (type === "th_open") columns++;
    else if (type === "tbody_open") isWatching = true;
    if (type !== "tr_open" || !isWatching || !map) continue;
    lines ??= source.split("\n");
    const cells = countCells(lines[map[0]] ?? "");
    if (cells <= columns) continue;
    isWatching = false;
    page.warn(`this row has ${cells} cells and the table's head has ${columns}, so the rest are dropped`, {
      ...spanOfLine(source, map[0]),
      hint: "add a column to the head, or write \\| for a bar inside a cell, even in code",
    });
  }
}
