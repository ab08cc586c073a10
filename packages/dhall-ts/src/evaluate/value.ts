import type { OpaqueLiteral, UpdateStep } from "../syntax/expression.ts";
import type { BuiltinName, Operator } from "../syntax/names.ts";
import type { ListValue } from "./lists.ts";
import type { Code, Env, Outcome } from "./machine.ts";

/** An expression in normal form, except under binders, where it waits as code. Types are values too. */
export type Value =
  | BuiltinValue
  | { readonly kind: "Bool"; readonly value: boolean }
  /** A number while that is exact, since small arithmetic is then many times faster. */
  | { readonly kind: "Natural"; readonly value: number | bigint }
  | { readonly kind: "Integer"; readonly value: bigint }
  | { readonly kind: "Double"; readonly value: number }
  | { readonly kind: "Text"; readonly value: string }
  | { readonly kind: "Interpolation"; readonly texts: readonly string[]; readonly parts: readonly Value[] }
  | { readonly kind: "Opaque"; readonly literal: OpaqueLiteral }
  | ListValue
  | { readonly kind: "Some"; readonly value: Value }
  | ({ readonly kind: "Record" } & Fields)
  | ({ readonly kind: "RecordType" } & Fields)
  | UnionType
  /** With no payload, it is an empty alternative, or a constructor that still waits for its argument. */
  | {
      readonly kind: "Alternative";
      readonly type: UnionType;
      readonly label: string;
      readonly payload: Value | undefined;
    }
  | { readonly kind: "Lambda"; readonly code: FunctionCode; readonly env: Env }
  /** The argument is asked for only by a codomain that depends on it. */
  | {
      readonly kind: "Pi";
      readonly name: string;
      readonly domain: Value;
      readonly codomain: (argument: () => Value) => Value;
    }
  | Variable
  | Stuck
  /** Both the value and the type of a field of JavaScript data that has no Dhall type. */
  | { readonly kind: "Untyped"; readonly reason: string };

export type ValueOf<Kind extends Value["kind"]> = Value & { readonly kind: Kind };

/** Labels are sorted, and `values` is in their order. */
export interface Fields<Content = Value> {
  readonly labels: readonly string[];
  readonly values: readonly Content[];
}

export interface UnionType extends Fields<Value | undefined> {
  readonly kind: "UnionType";
}

/** A built-in with the arguments that it has so far, as in `List Text` or `Natural/subtract 1`. */
export interface BuiltinValue {
  readonly kind: "Builtin";
  readonly name: BuiltinName;
  readonly args: readonly Value[];
  readonly rule: BuiltinRule | undefined;
}

export interface BuiltinRule {
  readonly arity: number;
  /** Gives null where the arguments are too abstract to compute with. */
  readonly reduce: (...args: Value[]) => Outcome | null;
}

export interface FunctionCode {
  readonly name: string;
  readonly domain: Code;
  readonly body: Code;
  /** The steps that one call is charged. */
  readonly cost: number;
}

/** Stands for a parameter while we look under its binder. It equals only itself, so nothing is ever renamed. */
export interface Variable {
  readonly kind: "Variable";
  readonly name: string;
  readonly type: Value | undefined;
  /** Set where nothing binds the name, which only unchecked expressions allow. */
  readonly freeIndex: number | undefined;
}

type StuckForm =
  "apply" | "if" | "assert" | "select" | "project" | "projectByType" | "with" | "merge" | "toMap" | "showConstructor";

/** An operation that cannot go on, because a variable is in its way. */
export interface Stuck {
  readonly kind: "Stuck";
  readonly form: StuckForm | Operator;
  readonly parts: readonly [Value, ...Value[]];
  readonly labels: readonly UpdateStep[];
}

export const TRUE: Value = { kind: "Bool", value: true };
export const FALSE: Value = { kind: "Bool", value: false };

export function bool(value: boolean): Value {
  return value ? TRUE : FALSE;
}

export function text(value: string): Value {
  return { kind: "Text", value };
}

export function natural(value: number | bigint): Value {
  return {
    kind: "Natural",
    value: typeof value === "bigint" && value <= Number.MAX_SAFE_INTEGER ? Number(value) : value,
  };
}

export function variable(name: string, type?: Value, freeIndex?: number): Variable {
  return { kind: "Variable", name, type, freeIndex };
}

export function stuck(form: Stuck["form"], parts: Stuck["parts"], labels: Stuck["labels"] = []): Value {
  return { kind: "Stuck", form, parts, labels };
}

/** A built-in that never computes: a type, or `None`. */
export function constant(name: BuiltinName, ...args: Value[]): BuiltinValue {
  return { kind: "Builtin", name, args, rule: undefined };
}

/** One object for each, so that they compare by identity. */
export const TYPES = {
  Type: constant("Type"),
  Kind: constant("Kind"),
  Sort: constant("Sort"),
  Bool: constant("Bool"),
  Natural: constant("Natural"),
  Integer: constant("Integer"),
  Double: constant("Double"),
  Text: constant("Text"),
  Bytes: constant("Bytes"),
  Date: constant("Date"),
  Time: constant("Time"),
  TimeZone: constant("TimeZone"),
} as const;

/** The `T` of `List T`, `Optional T` or `None T`. */
export function argumentOf(name: "List" | "Optional" | "None", value: Value): Value | undefined {
  return value.kind === "Builtin" && value.name === name ? value.args[0] : undefined;
}

export function indexOfLabel({ labels }: Fields<unknown>, label: string): number {
  let low = 0;
  for (let high = labels.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((labels[middle] as string) < label) low = middle + 1;
    else high = middle;
  }
  return labels[low] === label ? low : -1;
}

export function fieldOf<Content>(fields: Fields<Content>, label: string): Content | undefined {
  const index = indexOfLabel(fields, label);
  return index < 0 ? undefined : fields.values[index];
}

export function entriesOf<Content>({ labels, values }: Fields<Content>): [string, Content][] {
  return labels.map((label, index) => [label, values[index] as Content]);
}

export function fieldsFrom<Content>(entries: readonly (readonly [string, Content])[]): Fields<Content> {
  const sorted = entries.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return { labels: sorted.map(([label]) => label), values: sorted.map(([, value]) => value) };
}

export const MAP_ENTRY_LABELS = ["mapKey", "mapValue"];

export function mapType(valueType: Value): Value {
  return constant("List", { kind: "RecordType", labels: MAP_ENTRY_LABELS, values: [TYPES.Text, valueType] });
}

/** The `T` of `{ mapKey : Text, mapValue : T }`. */
export function mapValueType(
  entry: Value | undefined,
  keyLabel = "mapKey",
  valueLabel = "mapValue",
): Value | undefined {
  const isEntry = entry?.kind === "RecordType" && entry.labels.length === 2 && fieldOf(entry, keyLabel) === TYPES.Text;
  return isEntry ? fieldOf(entry, valueLabel) : undefined;
}
