import { apply } from "./apply.ts";
import { add } from "./arithmetic.ts";
import { append, emptyList, type ListValue, listOf } from "./lists.ts";
import { type Code, EMPTY_ENV, later, type Outcome, spend } from "./machine.ts";
import { chain } from "./sequencing.ts";
import { constant, type FunctionCode, natural, TYPES, type Value } from "./value.ts";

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
  readonly result?: Value;
}

/** Folds the first `count` items, from the last of them. */
export function foldList(list: ListValue, count: number, cons: Value, nil: Value): Outcome {
  let result: Outcome = nil;
  for (let remaining = count - 1; remaining >= 0; remaining--) {
    if (cons.kind !== "Lambda") spend(4);
    const partial = apply(cons, list.at(remaining));
    if (partial === undefined) return later(resumePartial, { list, remaining, cons, result });
    result = apply(partial, result);
    if (result === undefined) return later(resumeList, { list, remaining, cons });
  }
  return result;
}

function resumePartial(partial: Value, fold: ListFold): Outcome {
  const result = apply(partial, fold.result as Value);
  return result === undefined ? later(resumeList, fold) : resumeList(result, fold);
}

function resumeList(result: Value, { list, remaining, cons }: ListFold): Outcome {
  return foldList(list, remaining, cons, result);
}

function functionCode(name: string, domain: Value, body: Code): FunctionCode {
  return { name, domain: () => domain, body, cost: 5 };
}

function applyAll(callee: Value, args: readonly Value[]): Outcome {
  return chain(
    () => callee,
    args.map((argument) => (partial) => apply(partial, argument)),
  )(EMPTY_ENV);
}

export function buildNatural(builder: Value): Outcome {
  const one = natural(1);
  const code = functionCode("x", TYPES.Natural, (env) => add(env.value as Value, one));
  return applyAll(builder, [TYPES.Natural, { kind: "Lambda", code, env: EMPTY_ENV }, natural(0)]);
}

export function buildList(itemType: Value, builder: Value): Outcome {
  const listType = constant("List", itemType);
  const prepend = functionCode("as", listType, (env) =>
    append(listOf([env.parent.value as Value]), env.value as Value),
  );
  const code = functionCode("a", itemType, (env) => ({ kind: "Lambda", code: prepend, env }));
  return applyAll(builder, [listType, { kind: "Lambda", code, env: EMPTY_ENV }, emptyList(listType)]);
}
