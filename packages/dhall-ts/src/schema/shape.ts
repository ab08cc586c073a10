import { fromData } from "../convert/from-data.ts";
import { DhallError } from "../errors/dhall-error.ts";
import { quote } from "../evaluate/quote.ts";
import { constant, type Value } from "../evaluate/value.ts";
import { print } from "../print/printer.ts";

/** A Dhall type, both as the package writes it and as a value. */
export interface Shape {
  readonly code: string;
  readonly type: Value;
  /** Writes a default of this type, where there is a better way than to spell it out. */
  readonly write?: (data: unknown) => string | undefined;
}

/** Data as Dhall source. Undefined where it does not have this shape. */
export function written(shape: Shape | undefined, data: unknown): string | undefined {
  if (!shape) return undefined;
  try {
    return shape.write?.(data) ?? print(quote(fromData(data, shape.type)));
  } catch (error) {
    if (error instanceof DhallError) return undefined;
    throw error;
  }
}

export function optional(shape: Shape): Shape {
  if (shape.code.startsWith("Optional ")) return shape;
  const write = (data: unknown): string | undefined => {
    const content = data === null ? undefined : written(shape, data);
    return data === null ? `None (${shape.code})` : content && `Some (${content})`;
  };
  return { code: `Optional (${shape.code})`, type: constant("Optional", shape.type), write };
}

export function listShape(code: string, type: Value): Shape {
  const isEmpty = (data: unknown): boolean =>
    typeof data === "object" && data !== null && Object.keys(data).length === 0;
  return { code, type, write: (data) => (isEmpty(data) ? `[] : ${code}` : undefined) };
}
