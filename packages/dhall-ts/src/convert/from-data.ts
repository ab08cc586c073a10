import { type DataPath, DhallError } from "../errors/dhall-error.ts";
import { didYouMean } from "../errors/suggest.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { emptyList, listOf } from "../evaluate/lists.ts";
import { spend } from "../evaluate/machine.ts";
import { mapEntry } from "../evaluate/records.ts";
import {
  argumentOf,
  bool,
  constant,
  entriesOf,
  indexOfLabel,
  mapValueType,
  natural,
  TYPES,
  text,
  type UnionType,
  type Value,
  type ValueOf,
} from "../evaluate/value.ts";
import { MAX_NESTING, tooDeep } from "../limits.ts";
import { parse } from "../parse/parse.ts";
import { summarise } from "../print/summary.ts";
import type { Closed } from "../syntax/expression.ts";
import { close, typeFromText } from "../typecheck/close.ts";
import { Decimal, describeData, entriesOfData, Literal, wholeNumber } from "./data.ts";
import { dataError } from "./faults.ts";
import { toJsonValue } from "./from-any-json.ts";
import { isJsonType } from "./json-type.ts";

export interface ReadRules {
  /** Ignores the fields that a record type lacks. */
  readonly looseRecords?: boolean | undefined;
  /** Refuses data that fits several alternatives of a union, rather than take the first. */
  readonly strictUnions?: boolean | undefined;
}

export function closeCode(code: string): Closed {
  const source = { name: "(literal)", text: code };
  return close(parse(source), source);
}

/** JavaScript data as a value of the given type. */
export function fromData(data: unknown, type: Value, rules: ReadRules = {}, path: DataPath = []): Value {
  spend(1);
  if (path.length > MAX_NESTING) throw tooDeep();
  const value = data instanceof Literal ? ofType(closeCode(data.code), type) : convert(data, type, rules, path);
  if (value) return value;
  throw dataError(
    path,
    data === undefined ? "is missing" : `should be ${summarise(type)}, but is ${describeData(data)}`,
  );
}

function ofType(closed: Closed, type: Value): Value | undefined {
  return equivalent(closed.type, type) ? closed.value : undefined;
}

function convert(data: unknown, type: Value, rules: ReadRules, path: DataPath): Value | undefined {
  if (type.kind === "RecordType") return toRecord(data, type, rules, path);
  if (type.kind === "UnionType") return toAlternative(data, type, rules, path);
  if (isJsonType(type)) return toJsonValue(data, path);
  const content = argumentOf("Optional", type);
  if (content) {
    return data === null || data === undefined
      ? constant("None", content)
      : { kind: "Some", value: fromData(data, content, rules, path) };
  }
  const item = argumentOf("List", type);
  if (!item) return toScalar(data, type);
  const mapValue = mapValueType(item);
  const items = Array.isArray(data)
    ? Array.from(data, (each, index) => fromData(each, item, rules, [...path, index]))
    : mapValue &&
      entriesOfData(data)?.map(([key, each]) => mapEntry(key, fromData(each, mapValue, rules, [...path, key])));
  return items && (items.length > 0 ? listOf(items) : emptyList(type));
}

function toScalar(data: unknown, type: Value): Value | undefined {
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

function toRecord(data: unknown, type: ValueOf<"RecordType">, rules: ReadRules, path: DataPath): Value | undefined {
  const entries = entriesOfData(data);
  if (!entries) return undefined;
  const extra = rules.looseRecords
    ? undefined
    : entries.find(([key, each]) => each !== undefined && indexOfLabel(type, key) < 0);
  if (extra) throw dataError([...path, extra[0]], "is no field of its type", didYouMean(extra[0], type.labels));
  const given = new Map(entries);
  const values = entriesOf(type).map(([label, field]) => fromData(given.get(label), field, rules, [...path, label]));
  return { kind: "Record", labels: type.labels, values };
}

function toAlternative(data: unknown, type: UnionType, rules: ReadRules, path: DataPath): Value | undefined {
  const fitting: Value[] = [];
  // A name comes first: it would also fit an alternative that holds any text.
  for (const [label, content] of entriesOf(type).sort(([, a], [, b]) => (a ? 1 : 0) - (b ? 1 : 0))) {
    const payload = content && attempt(() => fromData(data, content, rules, path));
    if (content ? payload : data === label) fitting.push({ kind: "Alternative", type, label, payload });
    if (fitting.length > 0 && !rules.strictUnions) break;
  }
  if (fitting.length > 1) throw dataError(path, `fits more than one alternative of ${summarise(type)}`);
  return fitting[0];
}

function attempt(work: () => Value | undefined): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DhallError && error.kind !== "limit") return undefined;
    throw error;
  }
}
