import { call, domainOf } from "../evaluate/apply.ts";
import { quote, quoteOpen } from "../evaluate/quote.ts";
import type { Value } from "../evaluate/value.ts";
import { print } from "../print/printer.ts";
import { infer } from "../typecheck/context.ts";
import { EMPTY_CONTEXT } from "../typecheck/infer.ts";
import { dataError } from "./faults.ts";
import { fromData } from "./from-data.ts";
import { type DataRules, toData } from "./to-data.ts";
import { into, ROOT } from "./trail.ts";

/** Gives a later call from JavaScript a budget of its own, and hides secrets in its errors. */
export type Guard = <T>(work: () => T) => T;

export interface JavaScriptOptions {
  /** Refuses what JSON cannot hold: functions, types, bytes, `NaN` and the infinities. */
  readonly json?: boolean | undefined;
  /** Keeps a `None` field as null, rather than leave it out. */
  readonly preserveNull?: boolean | undefined;
  /** Converts a union's value. `contents` is undefined for an empty alternative. Default: the contents, or the label. */
  readonly alternative?: ((label: string, contents: unknown) => unknown) | undefined;
}

export function toJavaScript(root: Value, options: JavaScriptOptions, guard: Guard): unknown {
  const { json, preserveNull, alternative } = options;
  const plain: DataRules = { preserveNull, alternative, object: Object.fromEntries };
  const rules: DataRules = json ? plain : { ...plain, double: (number) => number, other };

  function other(value: Value): unknown {
    if (value.kind === "Opaque" && value.literal.kind === "Bytes") return value.literal.value.slice();
    if (!parameterType(value)) return print(quote(value));
    return (...args: unknown[]) =>
      guard(() => toData((args.length > 0 ? args : [undefined]).reduce(applyTo, value), rules));
  }

  return toData(root, rules);
}

function parameterType(value: Value): Value | undefined {
  if (value.kind === "Lambda") return domainOf(value);
  if (value.kind !== "Builtin" && value.kind !== "Alternative") return undefined;
  const type = infer(quoteOpen(value), EMPTY_CONTEXT);
  return type.kind === "Pi" ? type.domain : undefined;
}

function applyTo(callee: Value, argument: unknown, index: number): Value {
  const path = [callee.kind === "Lambda" ? callee.code.name : `argument ${index + 1}`];
  const type = parameterType(callee);
  if (!type) throw dataError(path, "is one more than the function takes");
  return call(callee, fromData(argument, type, {}, path.reduce(into, ROOT)));
}
