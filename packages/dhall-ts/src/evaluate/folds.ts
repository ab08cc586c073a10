import { application } from "./application.ts";
import { apply, applyTwo } from "./apply.ts";
import { add } from "./arithmetic.ts";
import { constant, lambda, natural, TYPES } from "./constructors.ts";
import { EMPTY_ENV, extend } from "./environment.ts";
import { emptyList, prepend } from "./lists.ts";
import { enter, later, run, spend } from "./machine.ts";
import type { Code, Env, FunctionCode, ListValue, Outcome, PlainArithmetic, Value } from "./value.ts";

/** How much of a fold runs before it is charged. */
const STEPS_PER_STRETCH = 100_000;

/** What one round of a fold does to the result so far, which is the innermost parameter of its `Env`. */
interface Round {
  readonly next: Value;
  readonly body: (env: Env) => Outcome;
  readonly cost: number;
}

export function foldNatural(count: number, next: Value, zero: Value): Outcome {
  const code = next.kind === "Lambda" ? next.code : undefined;
  if (!code?.arithmetic || zero.kind !== "Natural" || typeof zero.value !== "number") {
    return foldValues(count, next, zero);
  }
  const stretch = Math.ceil(STEPS_PER_STRETCH / code.cost);
  let result = zero.value;
  for (let remaining = count; remaining > 0; remaining -= stretch) {
    const rounds = Math.min(remaining, stretch);
    const after = repeat(code.arithmetic, result, rounds);
    if (!Number.isSafeInteger(after)) return foldValues(remaining, next, natural(result));
    spend(rounds * code.cost);
    result = after;
  }
  return natural(result);
}

function repeat(step: PlainArithmetic, start: number, rounds: number): number {
  let result = start;
  for (let done = 0; done < rounds; done++) result = step(result);
  return result;
}

function foldValues(count: number, next: Value, zero: Value): Outcome {
  // The whole loop is one call deep, so each round goes straight to the function's body.
  const round: Round =
    next.kind === "Lambda" && typeof next.code.body === "function"
      ? { next, body: next.code.body, cost: next.code.cost }
      : { next, body: (env) => apply(next, env.value as Value), cost: 4 };
  const stretch = Math.ceil(STEPS_PER_STRETCH / round.cost);
  const loop = (env: Env): Outcome => {
    let result: Outcome = zero;
    for (let remaining = count; remaining > 0 && result !== undefined; remaining -= stretch) {
      const rounds = Math.min(remaining, stretch);
      result = runStretch(round, env, result, rounds, remaining);
      if (result !== undefined) spend(rounds * round.cost);
    }
    return result;
  };
  return enter(loop, next.kind === "Lambda" ? next.env : EMPTY_ENV, 0);
}

/** With no counting of steps in this loop, V8 compiles it sooner, and once. */
function runStretch({ next, body, cost }: Round, env: Env, start: Value, rounds: number, remaining: number): Outcome {
  let result: Outcome = start;
  for (let done = 1; done <= rounds; done++) {
    result = body(extend(env, result));
    if (result !== undefined) continue;
    spend(done * cost);
    return later(resumeNatural, { remaining: remaining - done, next });
  }
  return result;
}

function resumeNatural(result: Value, { remaining, next }: { remaining: number; next: Value }): Outcome {
  return foldValues(remaining, next, result);
}

interface ListFold {
  readonly list: ListValue;
  readonly remaining: number;
  readonly cons: Value;
}

/** Folds the first `count` items, from the last of them. */
export function foldList(list: ListValue, count: number, cons: Value, nil: Value): Outcome {
  let result: Outcome = nil;
  for (let remaining = count - 1; remaining >= 0; remaining--) {
    if (cons.kind !== "Lambda") spend(4);
    result = applyTwo(cons, list.at(remaining), result);
    if (result === undefined) return later(resumeList, { list, remaining, cons });
  }
  return result;
}

function resumeList(result: Value, { list, remaining, cons }: ListFold): Outcome {
  return foldList(list, remaining, cons, result);
}

function functionCode(name: string, domain: Value, body: Code, curried?: FunctionCode): FunctionCode {
  return { name, domain, body, cost: 5, curried, arithmetic: undefined };
}

function applyAll(callee: Value, args: readonly Value[]): Outcome {
  return run(application(callee, args), EMPTY_ENV);
}

export function buildNatural(builder: Value): Outcome {
  const one = natural(1);
  const code = functionCode("x", TYPES.Natural, (env) => add(env.value as Value, one));
  return applyAll(builder, [TYPES.Natural, lambda(code, EMPTY_ENV), natural(0)]);
}

export function buildList(itemType: Value, builder: Value): Outcome {
  const listType = constant("List", itemType);
  const takeList = functionCode("as", listType, (env) => prepend(env.parent.value as Value, env.value as Value));
  const code = functionCode("a", itemType, (env) => lambda(takeList, env), takeList);
  return applyAll(builder, [listType, lambda(code, EMPTY_ENV), emptyList(listType)]);
}
