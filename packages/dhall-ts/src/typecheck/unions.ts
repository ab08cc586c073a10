import { argumentOf, variable } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { entriesOf, fieldOf, indexOfLabel } from "../evaluate/fields.ts";
import type { Fields, Value } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { findPath } from "../syntax/find-path.ts";
import type { Context } from "./context.ts";
import { infer } from "./context.ts";
import { fail, noSuchField, requireType, wrongKind } from "./faults.ts";
import { fieldTypesOf } from "./records.ts";
import { checkedType, requireTerm } from "./universes.ts";

export function alternativesOf(union: Expr, context: Context): Fields<Value | undefined> {
  const type = infer(union, context);
  if (type.kind === "UnionType") return type;
  const content = argumentOf("Optional", type) ?? wrongKind("a union or an Optional", type, union);
  return { labels: ["None", "Some"], values: [undefined, content] };
}

export function inferMerge(expr: ExprOf<"Merge">, context: Context): Value {
  const handlers = fieldTypesOf(expr.handlers, context);
  const alternatives = alternativesOf(expr.union, context);
  const placeOf = (label: string): Expr => {
    const { span, source } = findPath(expr.handlers, [label]);
    return source ? expr.handlers : { kind: "Variable", name: label, index: 0, start: span.start, end: span.end };
  };
  const unused = handlers.labels.find((label) => indexOfLabel(alternatives, label) < 0);
  if (unused !== undefined) noSuchField("the union has no alternative", unused, alternatives.labels, placeOf(unused));
  let result = expr.type && checkedType(expr.type, context);
  for (const [label, payload] of entriesOf(alternatives)) {
    const handler = fieldOf(handlers, label) ?? fail(`\`merge\` has no handler for \`${label}\``, expr.handlers);
    const output = payload ? outputOf(handler, payload, () => placeOf(label)) : handler;
    result ??= output;
    if (!equivalent(result, output)) requireType(result, output, placeOf(label), "every handler must give one type");
  }
  if (!result) fail("`merge` of an empty union needs a type annotation", expr);
  return handlers.labels.length === 0 ? requireTerm(result, "an empty `merge`", expr, context) : result;
}

function outputOf(handler: Value, payload: Value, place: () => Expr): Value {
  if (handler.kind !== "Pi") fail(`this handler must be a function of ${summarise(payload)}`, place());
  if (!equivalent(payload, handler.domain))
    requireType(payload, handler.domain, place(), "this handler takes the wrong type");
  const [one, another] = [0, 1].map(() => handler.codomain(() => variable(handler.name, payload))) as [Value, Value];
  return equivalent(one, another) ? one : fail("the type of a handler's result cannot depend on its argument", place());
}
