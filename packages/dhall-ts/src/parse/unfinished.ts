import { DhallError } from "../errors/dhall-error.ts";
import type { Source } from "../errors/source.ts";
import type { Expr } from "../syntax/expression.ts";
import { parse } from "./parse.ts";

/** What can go on from an unfinished expression, those that close something first. */
const ENDINGS = [")", "}", "]", " >", " in _", " then _", " else _", " = _", " _", " -> _", " : _"];
const MOST_ENDINGS = 60;

/** Whether an error is only that the text ends too soon. */
export function isUnfinished({ kind, message, location, importChain }: DhallError): boolean {
  if (kind !== "syntax" || !location || importChain.length > 0) return false;
  const { offset, length, text } = location;
  const runsToTheEnd = message.endsWith("is not closed on its line") && offset + length === text.length;
  return offset >= text.length || runsToTheEnd || message.endsWith("is never closed");
}

export function tryParse(source: Source): Expr | DhallError {
  try {
    return parse(source);
  } catch (error) {
    if (error instanceof DhallError) return error;
    throw error;
  }
}

/** Parses the start of a text, closing whatever is still open at its end. Undefined where it has another fault. */
export function parseUnfinished(source: Source): Expr | undefined {
  let { text } = source;
  let outcome = tryParse(source);
  for (let count = 0; outcome instanceof DhallError; count++) {
    if (count === MOST_ENDINGS || !isUnfinished(outcome)) return undefined;
    const openQuote = /^(?:"|'')/.exec(text.slice(outcome.location?.offset));
    for (const ending of openQuote ?? ENDINGS) {
      outcome = tryParse({ name: source.name, text: text + ending });
      if (outcome instanceof DhallError && !isUnfinished(outcome)) continue;
      text += ending;
      break;
    }
  }
  return outcome;
}
