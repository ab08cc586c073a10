import { evaluate } from "../evaluate/compile.ts";
import { extend } from "../evaluate/environment.ts";
import { type Parameter, type Scope, withParameter } from "../evaluate/scope.ts";
import type { Env, Value } from "../evaluate/value.ts";
import type { Expr } from "../syntax/expression.ts";

/** The types of the names around an expression, and their values for the types that depend on them. */
export interface Context {
  readonly scope: Scope;
  readonly env: Env;
  /** Gives the type of any expression. The rule for one form checks its parts through this, and an editor listens in. */
  readonly rules: (expr: Expr, context: Context) => Value;
}

/** The type of an expression whose imports are resolved. */
export function infer(expr: Expr, context: Context): Value {
  return context.rules(expr, context);
}

export function bind(
  { scope, env, rules }: Context,
  name: string,
  type: Value,
  value: Value,
): Context & { scope: Parameter } {
  return { scope: withParameter(scope, name, type), env: extend(env, value), rules };
}

/** Only for what has been checked: an ill-typed expression may never finish. */
export function valueIn({ scope, env }: Context, expr: Expr): Value {
  return evaluate(expr, scope, env);
}
