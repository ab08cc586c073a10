import type { Span } from "../errors/source.ts";
import { TYPES, variable } from "../evaluate/constructors.ts";
import { spend } from "../evaluate/machine.ts";
import { quoteOpen } from "../evaluate/quote.ts";
import type { Value } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import type { Expr } from "../syntax/expression.ts";
import { type Context, infer, valueIn } from "./context.ts";
import { fail, wrongKind } from "./faults.ts";

const UNIVERSES: readonly Value[] = [TYPES.Type, TYPES.Kind, TYPES.Sort];

export function higher(a: Value, b: Value): Value {
  return UNIVERSES.indexOf(a) >= UNIVERSES.indexOf(b) ? a : b;
}

/** Checks that an expression is a type, a kind or a sort, and gives the universe that it lives in. */
export function inferUniverse(expr: Expr, context: Context): Value {
  const universe = infer(expr, context);
  return UNIVERSES.includes(universe) ? universe : wrongKind("a type", universe, expr);
}

/** A function into terms is a term, whatever it takes. */
export function functionUniverse(input: Value, output: Value): Value {
  return output === TYPES.Type ? output : higher(input, output);
}

const universeByType = new WeakMap<Value, Value>();

/** The universe of a type that is known to be well formed, and is not `Sort`. */
function universeOf(type: Value, context: Context): Value {
  if (type.kind === "Builtin") return type === TYPES.Type ? TYPES.Kind : type === TYPES.Kind ? TYPES.Sort : TYPES.Type;
  let universe = universeByType.get(type);
  if (universe) return universe;
  spend(1);
  if (type.kind === "RecordType" || type.kind === "UnionType") {
    universe = TYPES.Type;
    for (const field of type.values) if (field) universe = higher(universe, universeOf(field, context));
  } else if (type.kind === "Pi") {
    universe = functionUniverse(
      universeOf(type.domain, context),
      universeOf(
        type.codomain(() => variable(type.name, type.domain)),
        context,
      ),
    );
  } else {
    universe = type.kind === "Untyped" ? TYPES.Type : infer(quoteOpen(type), context);
  }
  universeByType.set(type, universe);
  return universe;
}

/** Lists, optionals and assertions hold ordinary values, never types. */
export function requireTerm(type: Value, holder: string, span: Span, context: Context): Value {
  if (type !== TYPES.Sort && universeOf(type, context) === TYPES.Type) return type;
  fail(`${holder} cannot hold a type, and this has the type ${summarise(type)}`, span);
}

/** `Sort` has no type, so nothing that has it as its type can be part of something larger. */
export function requireBelowSort(type: Value, span: Span): Value {
  return type === TYPES.Sort ? fail("this has the type Sort, which has no type of its own", span) : type;
}

/** The value of an expression that stands where a type must. */
export function checkedType(expr: Expr, context: Context): Value {
  inferUniverse(expr, context);
  return valueIn(context, expr);
}
