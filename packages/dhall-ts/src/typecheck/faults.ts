import { DhallError } from "../errors/dhall-error.ts";
import type { Span } from "../errors/source.ts";
import { didYouMean } from "../errors/suggest.ts";
import { argumentOf, TYPES } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import type { Scope } from "../evaluate/scope.ts";
import type { Value } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import type { Binding, Expr } from "../syntax/expression.ts";
import { findPath } from "../syntax/find-path.ts";
import { type Context, infer } from "./context.ts";
import { type Difference, describeDifferences, differences } from "./differences.ts";

const DIFFERENCES_SHOWN = 20;

export function fail(message: string, span: Span, hint?: string): never {
  throw new DhallError("type", message, { span, hint });
}

/** `needed` is a phrase such as "a record". */
export function wrongKind(needed: string, actual: Value, span: Span, hint?: string): never {
  fail(`expected ${needed}, but this has the type ${summarise(actual)}`, span, hint);
}

/** Fails unless the types agree. `problem` says what it means that they do not. */
export function requireType(expected: Value, actual: Value, expr: Expr, problem: string, scope?: Scope): void {
  if (equivalent(expected, actual)) return;
  const all = differences(expected, actual, DIFFERENCES_SHOWN);
  const shown = all.slice(0, DIFFERENCES_SHOWN);
  const lines = [problem, ...describeDifferences(shown), ...(all.length > shown.length ? ["…"] : [])];
  // What is there has a line of its own to point at; what is missing has none.
  const culprit = shown.find((each) => each.actual) ?? shown[0];
  const { span, source } = findPath(expr, culprit?.path ?? [], bindingsIn(scope));
  throw new DhallError("type", lines.join("\n"), { span, source, hint: culprit && hintFor(culprit, all) });
}

function bindingsIn(scope: Scope): Binding[] {
  let bindings: Binding[] = [];
  for (let link = scope; link?.kind === "bindings"; link = link.parent) {
    bindings = link.block.bindings.slice(0, link.visible).concat(bindings);
  }
  return bindings;
}

function hintFor({ path, expected, actual }: Difference, all: readonly Difference[]): string | undefined {
  if (!expected) {
    const missing = all.filter((each) => !each.actual).map((each) => String(each.path.at(-1)));
    return didYouMean(String(path.at(-1)), missing);
  }
  if (typeof expected !== "object" || typeof actual !== "object") return undefined;
  const optional = argumentOf("Optional", expected);
  if (optional && equivalent(optional, actual)) return "the value is optional: write `Some` before it";
  if (actual !== TYPES.Natural) return undefined;
  if (expected === TYPES.Integer) return "an Integer has a sign, as in +1";
  if (expected === TYPES.Double) return "a Double has a decimal point, as in 1.0";
  return expected === TYPES.Text ? "`Natural/show` turns a number into text" : undefined;
}

export function noSuchField(what: string, label: string, labels: readonly string[], span: Span): never {
  const listed = labels.length > 0 && labels.length <= 12 ? `it has ${labels.join(", ")}` : undefined;
  fail(`${what} \`${label}\``, span, didYouMean(label, labels) ?? listed);
}

export function check(expr: Expr, expected: Value, problem: string, context: Context): void {
  requireType(expected, infer(expr, context), expr, problem, context.scope);
}
