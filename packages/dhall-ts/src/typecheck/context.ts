import { evaluate } from "../evaluate/compile.ts";
import { EMPTY_ENV, type Env, extend } from "../evaluate/machine.ts";
import { type Parameter, type Scope, withParameter } from "../evaluate/scope.ts";
import type { Value } from "../evaluate/value.ts";
import type { Expr } from "../syntax/expression.ts";

/** The types of the names around an expression, and their values for the types that depend on them. */
export interface Context {
  readonly scope: Scope;
  readonly env: Env;
}

export const EMPTY_CONTEXT: Context = { scope: undefined, env: EMPTY_ENV };

export function bind({ scope, env }: Context, name: string, type: Value, value: Value): Context & { scope: Parameter } {
  return { scope: withParameter(scope, name, type), env: extend(env, value) };
}

/** Only for what has been checked: an ill-typed expression may never finish. */
export function valueIn({ scope, env }: Context, expr: Expr): Value {
  return evaluate(expr, scope, env);
}
