import type { OpaqueLiteral, UpdateStep } from "../syntax/leaves.ts";
import type { BuiltinName, Operator } from "../syntax/names.ts";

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

export interface ListValue {
  readonly kind: "List";
  readonly length: number;
  /** The annotation of an empty list. */
  readonly type: Value | undefined;
  at(index: number): Value;
  toArray(): Value[];
}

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

/** A value, or undefined for a computation that has been suspended. */
export type Outcome = Value | undefined;

/**
 * A compiled expression, for `run`. Most are leaves, which are data so that they cost no call: a literal is its value,
 * and a function's parameter is the number of links from the `Env` to its own.
 */
export type Code = ((env: Env) => Outcome) | Value | number;

/** One link for each function parameter, with its `value`, and one for each block of `let`s, with their `slots`. */
export interface Env {
  readonly parent: Env;
  readonly value: Outcome;
  readonly slots?: Outcome[];
}

export interface FunctionCode {
  readonly name: string;
  readonly domain: Code;
  readonly body: Code;
  /** The steps that one call is charged. */
  readonly cost: number;
  /** Set where the body is itself a function, as in `\a -> \b -> a`: the code of that function. */
  readonly curried: FunctionCode | undefined;
  /** Set where the body can run on JavaScript's own numbers. */
  readonly arithmetic: PlainArithmetic | undefined;
}

/** Its result is exact wherever it is a safe integer: what was rounded on the way stays too large, or is times zero. */
export type PlainArithmetic = (parameter: number) => number;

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
