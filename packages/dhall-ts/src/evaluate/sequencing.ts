import { later, run } from "./machine.ts";
import type { Code, Env, Outcome, Value } from "./value.ts";

// Ways to put code in sequence. Each knows how to go on after a suspension, so the rules of the language need not.

/** Continues from the value so far. */
export type Step = (value: Value, env: Env) => Outcome;

export function andThen(first: Code, step: Step): Code {
  return (env) => {
    const value = run(first, env);
    return value === undefined ? later(step, env) : step(value, env);
  };
}

/** The step that evaluates a second operand, and combines the two. */
export function withOperand(operand: Code, combine: (left: Value, right: Value) => Outcome): Step {
  const resume = (right: Value, left: Value): Outcome => combine(left, right);
  return (left, env) => {
    const right = run(operand, env);
    return right === undefined ? later(resume, left) : combine(left, right);
  };
}

/** Evaluates two operands, and combines them. */
export function both(first: Code, second: Code, combine: (left: Value, right: Value) => Outcome): Code {
  // The innermost parameter and a literal, as in `\x -> x + 1`, cannot suspend. Without the checks, V8 has the code
  // ready sooner: a million such calls take 15% less time.
  if (first === 0 && typeof second === "object") return (env) => combine(env.value as Value, second);
  const afterFirst = withOperand(second, combine);
  const afterSecond = (right: Value, left: Value): Outcome => combine(left, right);
  return (env) => {
    const left = run(first, env);
    if (left === undefined) return later(afterFirst, env);
    const right = run(second, env);
    return right === undefined ? later(afterSecond, left) : combine(left, right);
  };
}

const LONGEST_NESTED_CHAIN = 6;

export function chain(first: Code, steps: readonly Step[]): Code {
  if (steps.length <= LONGEST_NESTED_CHAIN) return steps.reduce<Code>(andThen, first);
  const resume = (value: Value, { env, index }: { env: Env; index: number }): Outcome => goOn(value, env, index);
  const goOn = (start: Value, env: Env, from: number): Outcome => {
    let value: Outcome = start;
    for (let index = from; index < steps.length; index++) {
      value = (steps[index] as Step)(value, env);
      if (value === undefined) return later(resume, { env, index: index + 1 });
    }
    return value;
  };
  return andThen(first, (value, env) => goOn(value, env, 0));
}

export function all(codes: readonly Code[], finish: (values: Value[]) => Outcome): Code {
  const resume = (value: Value, { env, values, index }: { env: Env; values: Value[]; index: number }): Outcome => {
    values[index] = value;
    return goOn(env, values, index + 1);
  };
  const goOn = (env: Env, values: Value[], from: number): Outcome => {
    for (let index = from; index < codes.length; index++) {
      const value = run(codes[index] as Code, env);
      if (value === undefined) return later(resume, { env, values, index });
      values[index] = value;
    }
    return finish(values);
  };
  return (env) => goOn(env, new Array(codes.length), 0);
}
