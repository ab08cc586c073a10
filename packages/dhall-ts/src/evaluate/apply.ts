import { complete, enter, type Outcome } from "./machine.ts";
import { type BuiltinValue, stuck, type Value, type ValueOf } from "./value.ts";

export function apply(callee: Value, argument: Value): Outcome {
  if (callee.kind !== "Lambda") return applyOther(callee, argument);
  const { code } = callee;
  return enter(code.body, { parent: callee.env, value: argument, slots: undefined }, code.cost);
}

/** For callers outside the evaluator, which cannot be suspended. */
export function call(callee: Value, argument: Value): Value {
  return complete(apply(callee, argument));
}

export function domainOf({ code, env }: ValueOf<"Lambda">): Value {
  return complete(code.domain(env));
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
