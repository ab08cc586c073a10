import { DhallError } from "../errors/dhall-error.ts";
import { bool, natural, TYPES, text } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import type { Value } from "../evaluate/value.ts";
import { parse } from "../parse/parse.ts";
import type { Closed } from "../syntax/expression.ts";
import { close, typeFromText } from "../typecheck/close.ts";
import { Decimal, wholeNumber } from "./data.ts";

export function closeCode(code: string): Closed {
  const source = { name: "(literal)", text: code };
  return close(parse(source), source);
}

export function ofType(closed: Closed, type: Value): Value | undefined {
  return equivalent(closed.type, type) ? closed.value : undefined;
}

export function toScalar(data: unknown, type: Value): Value | undefined {
  const number = data instanceof Decimal ? data.value : data;
  const whole = wholeNumber(number);
  switch (type) {
    case TYPES.Bool:
      return typeof data === "boolean" ? bool(data) : undefined;
    case TYPES.Text:
      return typeof data === "string" ? text(data) : undefined;
    case TYPES.Natural:
      return whole !== undefined && whole >= 0 ? natural(whole || 0) : undefined;
    case TYPES.Integer:
      return whole === undefined ? undefined : { kind: "Integer", value: BigInt(whole) };
    case TYPES.Double:
      return typeof number === "number" || typeof number === "bigint"
        ? { kind: "Double", value: Number(number) }
        : undefined;
    case TYPES.Bytes:
      return data instanceof Uint8Array
        ? { kind: "Opaque", literal: { kind: "Bytes", value: new Uint8Array(data) } }
        : undefined;
    case TYPES.Type:
      return typeof data === "string" ? typeFromText(data) : undefined;
    default:
      return typeof data === "string" && /^[\d:.+-]+$/.test(data)
        ? attempt(() => ofType(closeCode(data), type))
        : undefined;
  }
}

/** Undefined where the data does not fit. */
export function attempt(work: () => Value | undefined): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DhallError && error.kind !== "limit") return undefined;
    throw error;
  }
}
