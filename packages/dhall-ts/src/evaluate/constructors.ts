import type { BuiltinName } from "../syntax/names.ts";
import type { BuiltinValue, Env, FunctionCode, Stuck, Value, Variable } from "./value.ts";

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

export function lambda(code: FunctionCode, env: Env): Value {
  return { kind: "Lambda", code, env };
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
