import type { ExprOf } from "../syntax/expression.ts";
import { quoteText } from "../syntax/literals.ts";
import { align, concat, type Doc, HARD_LINE, sequence } from "./document.ts";
import type { Printer } from "./printer-parts.ts";

export function printText(printer: Printer, expr: ExprOf<"Text">): Doc {
  const { texts } = expr;
  const written = printer.written(expr);
  if (written?.startsWith('"') && texts.length === 1) return written;
  const wantsLines = written ? written.startsWith("''") : !printer.oneLine && texts.some((text) => /\n./s.test(text));
  const lines = wantsLines && survivesAsLines(texts);
  const parts: Doc[] = [];
  for (const [index, text] of texts.entries()) {
    parts.push(lines ? asLines(text) : quoteText(text).slice(1, -1));
    const part = expr.parts[index];
    if (part) parts.push("${", printer.expression(part), "}");
  }
  return lines ? align("''", HARD_LINE, sequence(parts), "''") : concat('"', sequence(parts), '"');
}

function asLines(text: string): Doc {
  const escaped = text.replaceAll("''", "'''").replaceAll("${", () => "''${");
  return sequence(escaped.split("\n").flatMap((line, index) => (index === 0 ? [line] : [HARD_LINE, line])));
}

/** Text of several lines has no escape for a control character or a lone quote, and loses the indent that all share. */
function survivesAsLines(texts: readonly string[]): boolean {
  if (texts.some((text) => /[^\t\n -\uffff]|'$|'\$\{/.test(text))) return false;
  return /\n(?![ \t\n])/.test(`\n${texts.join("$")}`);
}
