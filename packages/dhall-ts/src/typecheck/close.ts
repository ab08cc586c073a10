import { DhallError } from "../errors/dhall-error.ts";
import type { Source } from "../errors/source.ts";
import type { Value } from "../evaluate/value.ts";
import { parse } from "../parse/parse.ts";
import type { Closed, Expr } from "../syntax/expression.ts";
import { type Context, infer, valueIn } from "./context.ts";
import { EMPTY_CONTEXT } from "./infer.ts";
import { checkedType } from "./universes.ts";

/** Checks and evaluates an expression whose imports are resolved. */
export function close(expression: Expr, source?: Source, context: Context = EMPTY_CONTEXT): Closed {
  const work = (): Closed => ({
    type: infer(expression, context),
    value: valueIn(context, expression),
    expression,
    source,
  });
  return source ? DhallError.within(source, expression, work) : work();
}

/** The value of a type that is written with no import. */
export function typeFromText(text: string): Value {
  const source = { name: "(type)", text };
  return DhallError.within(source, {}, () => checkedType(parse(source), EMPTY_CONTEXT));
}
