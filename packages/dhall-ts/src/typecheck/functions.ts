import { evaluate } from "../evaluate/compile.ts";
import { variable } from "../evaluate/constructors.ts";
import { quoteOpen } from "../evaluate/quote.ts";
import type { Value, ValueOf } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { bind, type Context, infer, valueIn } from "./context.ts";
import { check, fail } from "./faults.ts";
import { checkedType, functionUniverse, inferUniverse, requireBelowSort } from "./universes.ts";

const UNUSED_DOMAIN: Expr = { kind: "Builtin", name: "Type" };

export function inferPi({ name, domain, body }: ExprOf<"Lambda" | "Pi">, context: Context): Value {
  const input = inferUniverse(domain, context);
  const type = valueIn(context, domain);
  return functionUniverse(input, inferUniverse(body, bind(context, name, type, variable(name, type))));
}

export function inferLambda(expr: ExprOf<"Lambda" | "Pi">, context: Context): Value {
  const { name } = expr;
  const domain = checkedType(expr.domain, context);
  const parameter = variable(name, domain);
  const inner = bind(context, name, domain, parameter);
  const result = requireBelowSort(infer(expr.body, inner), expr.body);
  // A type can mention the parameter only if checking the body evaluated it. For most functions it did not.
  if (!inner.scope.used) return { kind: "Pi", name, domain, codomain: () => result };
  let general: Value | undefined;
  const codomain = (argument: () => Value): Value => {
    general ??= evaluate({ kind: "Pi", name, domain: UNUSED_DOMAIN, body: quoteOpen(result, [parameter]) });
    return (general as ValueOf<"Pi">).codomain(argument);
  };
  return { kind: "Pi", name, domain, codomain };
}

export function inferApplication({ callee, args }: ExprOf<"Apply">, context: Context): Value {
  let type = infer(callee, context);
  for (const argument of args) {
    if (type.kind !== "Pi") notAFunction(type, argument);
    check(argument, type.domain, "this argument has the wrong type", context);
    type = type.codomain(() => valueIn(context, argument));
  }
  return type;
}

function notAFunction(type: Value, argument: Expr): never {
  const message = `this is given as an argument to something of the type ${summarise(type)}, which is no function`;
  fail(message, argument, "is a comma or an operator missing before it?");
}
