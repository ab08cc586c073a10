import { DhallError } from "../errors/dhall-error.ts";
import { importsIn } from "../imports/sites.ts";
import { parseUnfinished, tryParse } from "../parse/unfinished.ts";
import type { Expr } from "../syntax/expression.ts";
import { checkText, tryBriefly } from "./checked-text.ts";
import { completeImport } from "./complete-imports.ts";
import { completeName } from "./complete-names.ts";
import type { AnalyzeOptions, Completion } from "./results.ts";

/** Put at the cursor, it makes a name where one is still missing, and shows which part of the syntax is meant. */
const MARK = "_cursor_is_here_";

export async function completionsAt(text: string, offset: number, options: AnalyzeOptions): Promise<Completion[]> {
  const before = text.slice(0, offset);
  const marked = before + MARK + text.slice(offset);
  const parsed = parseMarked(marked, offset + MARK.length);
  if (!parsed) return [];
  const isMarked = (name: string | null): boolean => name?.includes(MARK) === true;
  for (const { target } of importsIn(parsed)) {
    const index = target.kind === "file" ? target.path.findIndex(isMarked) : -1;
    if (target.kind !== "file" || index < 0) continue;
    const typed = target.path[index]?.indexOf(MARK) ?? 0;
    const isQuoted = before[offset - typed - 1] === '"';
    const offers = await completeImport({ ...target, path: target.path.slice(0, index) }, isQuoted, options);
    return offers.map((offer) => ({ ...offer, start: offset - typed, end: offset }));
  }
  const checked = await checkText(marked, parsed, options);
  let start = offset;
  while (/[\w/-]/.test(text.charAt(start - 1))) start--;
  // In `a//b`, the name begins after the operator.
  while (start < offset && /[/-]/.test(text.charAt(start))) start++;
  return (tryBriefly(() => completeName(checked, isMarked)) ?? []).map((offer) => ({ ...offer, start, end: offset }));
}

/** The whole text where it parses, or else what comes before the cursor. */
function parseMarked(text: string, markEnd: number): Expr | undefined {
  const name = "(input)";
  const whole = tryParse({ name, text });
  return whole instanceof DhallError ? parseUnfinished({ name, text: text.slice(0, markEnd) }) : whole;
}
