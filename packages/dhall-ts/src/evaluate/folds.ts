import { application } from "./application.ts";
import { apply, applyTwo } from "./apply.ts";
import { add } from "./arithmetic.ts";
import { constant, lambda, natural, TYPES } from "./constructors.ts";
import { EMPTY_ENV } from "./environment.ts";
import { emptyList, prepend } from "./lists.ts";
import { later, run, spend } from "./machine.ts";
import type { Code, FunctionCode, ListValue, Outcome, Value } from "./value.ts";

export function foldNatural(count: number, next: Value, zero: Value): Outcome {
  let result: Outcome = zero;
  for (let remaining = count; remaining > 0; remaining--) {
    if (next.kind !== "Lambda") spend(4);
    result = apply(next, result);
    if (result === undefined) return later(resumeNatural, { remaining: remaining - 1, next });
  }
  return result;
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
