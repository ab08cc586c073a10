import { application } from "./application.ts";
import { apply, applyTwo } from "./apply.ts";
import { add } from "./arithmetic.ts";
import { constant, lambda, natural, TYPES } from "./constructors.ts";
import { EMPTY_ENV, extend } from "./environment.ts";
import { emptyList, prepend } from "./lists.ts";
import { enter, later, run, spend } from "./machine.ts";
import type { Code, Env, FunctionCode, ListValue, Outcome, Value } from "./value.ts";

export function foldNatural(count: number, next: Value, zero: Value): Outcome {
  // The whole loop is one call deep, so each round goes straight to the function's body.
  const body = next.kind === "Lambda" ? next.code.body : undefined;
  const cost = next.kind === "Lambda" && typeof body === "function" ? next.code.cost : 4;
  const loop = (env: Env): Outcome => {
    let result: Outcome = zero;
    for (let remaining = count; remaining > 0; remaining--) {
      spend(cost);
      result = typeof body === "function" ? body(extend(env, result)) : apply(next, result);
      if (result === undefined) return later(resumeNatural, { remaining: remaining - 1, next });
    }
    return result;
  };
  return enter(loop, next.kind === "Lambda" ? next.env : EMPTY_ENV, 0);
}

function resumeNatural(result: Value, { remaining, next }: { remaining: number; next: Value }): Outcome {
  return foldNatural(remaining, next, result);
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
  return { name, domain, body, cost: 5, curried };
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
