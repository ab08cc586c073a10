import { stuck } from "./constructors.ts";
import { extend } from "./environment.ts";
import { complete, enter, later, run } from "./machine.ts";
import type { BuiltinValue, Outcome, Value, ValueOf } from "./value.ts";

export function apply(callee: Value, argument: Value): Outcome {
  if (callee.kind !== "Lambda") return applyOther(callee, argument);
  const { code } = callee;
  return enter(code.body, extend(callee.env, argument), code.cost);
}

/** `callee first second`. A function of two parameters takes both at once. */
export function applyTwo(callee: Value, first: Value, second: Value): Outcome {
  if (callee.kind === "Lambda" && callee.code.curried !== undefined) {
    const { cost, curried } = callee.code;
    return enter(curried.body, extend(extend(callee.env, first), second), cost + curried.cost);
  }
  const partial = apply(callee, first);
  return partial === undefined ? later(apply, second) : apply(partial, second);
}

/** For callers outside the evaluator, which cannot be suspended. */
export function call(callee: Value, argument: Value): Value {
  return complete(apply(callee, argument));
}

export function domainOf({ code, env }: ValueOf<"Lambda">): Value {
  return complete(run(code.domain, env));
}

function applyOther(callee: Value, argument: Value): Outcome {
  if (callee.kind === "Builtin") return applyBuiltin(callee, argument);
  if (callee.kind === "Alternative" && !callee.payload) {
    return { kind: "Alternative", type: callee.type, label: callee.label, payload: argument };
  }
  return stuck("apply", [callee, argument]);
}

function applyBuiltin({ name, args: earlier, rule }: BuiltinValue, argument: Value): Outcome {
  const args = earlier.length === 0 ? [argument] : [...earlier, argument];
  if (rule?.arity === args.length) {
    const outcome = args.length === 1 ? rule.reduce(argument) : rule.reduce(...args);
    if (outcome !== null) return outcome;
  }
  return { kind: "Builtin", name, args, rule };
}
