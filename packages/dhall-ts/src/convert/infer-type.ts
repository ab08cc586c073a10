import { DhallError, describePath } from "../errors/dhall-error.ts";
import { constant, TYPES } from "../evaluate/constructors.ts";
import { fieldsFrom } from "../evaluate/fields.ts";
import { spend } from "../evaluate/machine.ts";
import type { Value } from "../evaluate/value.ts";
import { maxNesting, TooDeep } from "../limits.ts";
import type { Closed } from "../syntax/expression.ts";
import { Decimal, describeData, entriesOfData, Literal, wholeNumber } from "./data.ts";
import { fromData } from "./from-data.ts";
import { closeCode } from "./from-scalar.ts";
import { into, pathOf, ROOT, type Trail } from "./trail.ts";

/** The type of nothing: that of the items of an empty list, or of a field that is always null. */
const NOTHING: Value = { kind: "UnionType", labels: [], values: [] };

/** Gives the type for a place whose values have none in common, or throws. */
export type OnMixed = (trail: Trail, kinds: readonly string[]) => Value;

function kindOf(data: unknown): string {
  if (typeof data === "number" || typeof data === "bigint" || data instanceof Decimal) return "a number";
  if (typeof data === "boolean") return "true or false";
  if (data instanceof Uint8Array) return "bytes";
  if (data instanceof Literal) return "Dhall code";
  const kind = describeData(data);
  return kind === "an object" && !entriesOfData(data) ? "an object that is not plain data" : kind;
}

/** The one type that all these values have: those of a list's items, say, or of one field across its records. */
export function commonType(values: readonly unknown[], onMixed: OnMixed, trail: Trail = ROOT): Value {
  spend(values.length);
  if (trail.length > maxNesting()) throw new TooDeep();
  const present = values.filter((value) => value !== null && value !== undefined);
  const kinds = [...new Set(present.map(kindOf))];
  const type =
    kinds.length === 0
      ? NOTHING
      : kinds.length === 1
        ? typeOfKind(kinds[0] as string, present, onMixed, trail)
        : undefined;
  if (!type) return onMixed(trail, kinds);
  return present.length < values.length ? constant("Optional", type) : type;
}

function typeOfKind(kind: string, values: readonly unknown[], onMixed: OnMixed, trail: Trail): Value | undefined {
  switch (kind) {
    case "text":
      return TYPES.Text;
    case "true or false":
      return TYPES.Bool;
    case "bytes":
      return TYPES.Bytes;
    case "Dhall code":
      return closeCode((values[0] as Literal).code).type;
    case "a number":
      if (values.some((value) => wholeNumber(value) === undefined)) return TYPES.Double;
      return values.some((value) => (value as number) < 0) ? TYPES.Integer : TYPES.Natural;
    case "a list":
      return constant("List", commonType(values.flat(), onMixed, trail));
    case "an object": {
      const columns = new Map<string, unknown[]>();
      for (const [key, value] of values.flatMap((each) => entriesOfData(each) ?? [])) {
        if (!columns.get(key)?.push(value)) columns.set(key, [value]);
      }
      const fields = Array.from(columns, ([key, column]): [string, Value] => [
        key,
        commonType(column.length < values.length ? [...column, null] : column, onMixed, into(trail, key)),
      ]);
      return { kind: "RecordType", ...fieldsFrom(fields) };
    }
    default:
      return undefined;
  }
}

const refuseMixed: OnMixed = (trail, kinds) => {
  const holds = kinds.length > 1 ? `mixes ${kinds.join(" with ")}` : `holds ${kinds[0]}`;
  throw new DhallError("convert", `\`${describePath(pathOf(trail))}\` has no Dhall type: it ${holds}`);
};

/** Data as a variable. A field that has no type does not spoil its neighbours, and fails only where it is used. */
export function closeData(data: unknown, trail: Trail): Closed {
  const entries = trail.length <= maxNesting() ? entriesOfData(data) : undefined;
  if (entries) {
    const { labels, values } = fieldsFrom(entries.map(([key, value]) => [key, closeData(value, into(trail, key))]));
    return {
      type: { kind: "RecordType", labels, values: values.map(({ type }) => type) },
      value: { kind: "Record", labels, values: values.map(({ value }) => value) },
    };
  }
  try {
    const type = commonType([data], refuseMixed, trail);
    return { type, value: fromData(data, type, {}, trail) };
  } catch (error) {
    if (!(error instanceof DhallError) || error.kind !== "convert") throw error;
    const untyped: Value = { kind: "Untyped", reason: error.message };
    return { type: untyped, value: untyped };
  }
}
