import type { Span } from "../errors/source.ts";
import type { ExprOf } from "../syntax/expression.ts";
import type { TextRange } from "./results.ts";

export function rangeOf({ start = 0, end = start }: Span): TextRange {
  return { start, end };
}

/** The narrowest that holds the offset or ends at it: a cursor often stands just after its word. */
export function narrowestAt<T extends Span>(spans: Iterable<T>, offset: number): T | undefined {
  let best: T | undefined;
  let bestWidth = Infinity;
  for (const span of spans) {
    const { start, end } = span;
    if (start === undefined || end === undefined || offset < start || offset > end) continue;
    const width = end - start + (offset === end ? 0.5 : 0);
    if (width < bestWidth) [best, bestWidth] = [span, width];
  }
  return best;
}

/** Where a function names its parameter. Undefined for `A -> B`, which names none. */
export function parameterRange({ name, start, domain }: ExprOf<"Lambda" | "Pi">, text: string): TextRange | undefined {
  if (start === undefined) return undefined;
  const head = text.slice(start, domain.start);
  const index = head.indexOf(name, head.indexOf("(") + 1);
  return index < 0 ? undefined : { start: start + index, end: start + index + name.length };
}
