import { showDouble, showInteger, showOpaque, showText } from "../syntax/literals.ts";
import { BUILTIN_NAMES, type BuiltinName } from "../syntax/names.ts";
import { chargeForDigits, subtract } from "./arithmetic.ts";
import { bool, constant, natural, TYPES, text } from "./constructors.ts";
import { buildList, buildNatural, foldList, foldNatural } from "./folds.ts";
import { ComputedList, emptyList, stored } from "./lists.ts";
import { spend } from "./machine.ts";
import { checkedText, replaceText } from "./text.ts";
import type { BuiltinRule, ListValue, Outcome, Value, ValueOf } from "./value.ts";

/** A function of one literal. */
function on<Kind extends Value["kind"]>(kind: Kind, reduce: (argument: ValueOf<Kind>) => Value): BuiltinRule {
  return { arity: 1, reduce: (argument) => (argument.kind === kind ? reduce(argument as ValueOf<Kind>) : null) };
}

function onList(reduce: (list: ListValue, itemType: Value) => Outcome): BuiltinRule {
  return { arity: 2, reduce: (itemType, list) => (list.kind === "List" ? reduce(list, itemType) : null) };
}

function isEven(value: number | bigint): boolean {
  return typeof value === "number" ? value % 2 === 0 : BigInt.asUintN(1, value) === 0n;
}

function itemAt(list: ListValue, index: number, itemType: Value): Value {
  return list.length === 0 ? constant("None", itemType) : { kind: "Some", value: list.at(index) };
}

const INDEXED_LABELS = ["index", "value"];

function indexed(list: ListValue, itemType: Value): Value {
  const labels = INDEXED_LABELS;
  if (list.length === 0)
    return emptyList(constant("List", { kind: "RecordType", labels, values: [TYPES.Natural, itemType] }));
  const items = stored(list);
  return new ComputedList(items.length, (index) => {
    spend(3);
    return { kind: "Record", labels, values: [natural(index), items.at(index)] };
  });
}

const showTemporal = on("Opaque", ({ literal }) => text(showOpaque(literal)));

const RULES: Partial<Record<BuiltinName, BuiltinRule>> = {
  "Natural/build": { arity: 1, reduce: buildNatural },
  "Natural/fold": {
    arity: 4,
    reduce: (count, _, next, zero) => (count.kind === "Natural" ? foldNatural(Number(count.value), next, zero) : null),
  },
  "Natural/isZero": on("Natural", ({ value }) => bool(value === 0)),
  "Natural/even": on("Natural", ({ value }) => bool(isEven(value))),
  "Natural/odd": on("Natural", ({ value }) => bool(!isEven(value))),
  "Natural/toInteger": on("Natural", ({ value }) => ({ kind: "Integer", value: BigInt(value) })),
  "Natural/show": on("Natural", ({ value }) => text(String(chargeForDigits(value)))),
  "Natural/subtract": { arity: 2, reduce: subtract },
  "Integer/toDouble": on("Integer", ({ value }) => ({ kind: "Double", value: Number(value) })),
  "Integer/show": on("Integer", ({ value }) => text(showInteger(chargeForDigits(value)))),
  "Integer/negate": on("Integer", ({ value }) => ({ kind: "Integer", value: -chargeForDigits(value) })),
  "Integer/clamp": on("Integer", ({ value }) => natural(value < 0n ? 0 : value)),
  "Double/show": on("Double", ({ value }) => text(showDouble(value))),
  "List/build": { arity: 2, reduce: buildList },
  "List/fold": {
    arity: 5,
    reduce: (_, list, __, cons, nil) => (list.kind === "List" ? foldList(list, list.length, cons, nil) : null),
  },
  "List/length": onList((list) => natural(list.length)),
  "List/head": onList((list, itemType) => itemAt(list, 0, itemType)),
  "List/last": onList((list, itemType) => itemAt(list, list.length - 1, itemType)),
  "List/indexed": onList(indexed),
  "List/reverse": onList((list) => stored(list).reversed()),
  "Text/show": on("Text", ({ value }) => {
    spend(value.length);
    return checkedText(showText(value));
  }),
  "Text/replace": { arity: 3, reduce: replaceText },
  "Date/show": showTemporal,
  "Time/show": showTemporal,
  "TimeZone/show": showTemporal,
};

const VALUES = new Map<string, Value>([
  ...BUILTIN_NAMES.map((name): [string, Value] => [name, { kind: "Builtin", name, args: [], rule: RULES[name] }]),
  ...Object.entries(TYPES),
]);

export function builtinValue(name: BuiltinName): Value {
  return VALUES.get(name) as Value;
}
