import { DhallError } from "../errors/dhall-error.ts";
import { argumentOf, TYPES } from "../evaluate/constructors.ts";
import { entriesOf, fieldOf, mapEntryTypes } from "../evaluate/fields.ts";
import { checkCharacters, checkItems, spend } from "../evaluate/machine.ts";
import type { Value, ValueOf } from "../evaluate/value.ts";
import { maxNesting, TooDeep } from "../limits.ts";
import { summarise } from "../print/summary.ts";
import { showOpaque } from "../syntax/literals.ts";
import { dataError } from "./faults.ts";
import { jsonNode, openJson } from "./json-type.ts";

export type Entries = [key: string, data: unknown][];

export interface DataRules {
  /** Keeps a `None` field, as null. */
  readonly preserveNull?: boolean | undefined;
  /** Also leaves out empty objects and lists, and null items. */
  readonly omitEmpty?: boolean | undefined;
  /** The fields that make a list an object. With null, none do. */
  readonly mapLabels?: readonly [key: string, value: string] | null | undefined;
  readonly alternative?: ((label: string, contents: unknown) => unknown) | undefined;
  readonly object: (entries: Entries) => unknown;
  /** Converts a Double, where a plain finite number will not do. Undefined refuses it. */
  readonly double?: (value: number) => unknown;
  /** Converts bytes, a function or a type. Undefined refuses it. */
  readonly other?: (value: Value) => unknown;
}

export function toData(value: Value, rules: DataRules): unknown {
  return new Converter(rules).convert(value);
}

class Converter {
  readonly #rules: DataRules;
  readonly #path: (string | number)[] = [];
  #items = 0;
  #characters = 0;

  constructor(rules: DataRules) {
    this.#rules = rules;
  }

  convert(value: Value): unknown {
    spend(1);
    checkItems(++this.#items);
    switch (value.kind) {
      case "Bool":
      case "Natural":
        return value.value;
      case "Integer":
        return Number.isSafeInteger(Number(value.value)) ? Number(value.value) : value.value;
      case "Double": {
        const { double = (number) => (Number.isFinite(number) ? number : undefined) } = this.#rules;
        const data = double(value.value);
        return data === undefined ? this.#refuse(String(value.value)) : data;
      }
      case "Text":
        this.#characters += value.value.length;
        checkCharacters(this.#characters);
        return value.value;
      case "Some":
        return this.convert(value.value);
      case "List":
        return this.#list(value);
      case "Record":
        return this.#object(taggedEntries(value, this.#path) ?? entriesOf(value));
      case "Untyped":
        throw new DhallError("convert", value.reason, { path: [...this.#path] });
      default:
        return this.#special(value);
    }
  }

  #special(value: Value): unknown {
    if (argumentOf("None", value)) return null;
    if (value.kind === "Opaque" && value.literal.kind !== "Bytes") return showOpaque(value.literal);
    if (value.kind === "Alternative" && (value.payload || !fieldOf(value.type, value.label))) {
      const { alternative } = this.#rules;
      const contents = value.payload && this.convert(value.payload);
      return alternative ? alternative(value.label, contents) : value.payload ? contents : value.label;
    }
    const node = jsonNode(openJson(value) ?? value);
    if (node?.argument?.kind === "List") return this.#list(node.argument, ["mapKey", "mapValue"]);
    if (node) return node.argument ? this.convert(node.argument) : null;
    return this.#rules.other?.(value) ?? this.#refuse(value.kind === "Lambda" ? "a function" : summarise(value));
  }

  #refuse(what: string): never {
    throw dataError(
      this.#path,
      `is ${what}, which JSON cannot hold`,
      what === "None" ? "it needs its type: `None Text`" : undefined,
    );
  }

  #at(step: string | number, value: Value): unknown {
    if (this.#path.push(step) > maxNesting()) throw new TooDeep();
    const data = this.convert(value);
    this.#path.pop();
    return data;
  }

  #list(list: ValueOf<"List">, mapLabels = this.#rules.mapLabels): unknown {
    const entries = mapLabels === null ? undefined : mapEntries(list, ...(mapLabels ?? ["mapKey", "mapValue"]));
    if (entries) return this.#object(entries);
    const items = list.toArray().map((item, index) => this.#at(index, item));
    if (!this.#rules.omitEmpty) return items;
    const kept = items.filter((item) => item !== null);
    return kept.length > 0 ? kept : null;
  }

  #object(fields: readonly [string, Value][]): unknown {
    const { preserveNull, omitEmpty, object } = this.#rules;
    const entries: Entries = [];
    for (const [key, value] of fields) {
      const data = this.#at(key, value);
      if (data !== null || (preserveNull && !omitEmpty)) entries.push([key, data]);
    }
    return omitEmpty && entries.length === 0 ? null : object(entries);
  }
}

function mapEntries(list: ValueOf<"List">, keyLabel: string, valueLabel: string): [string, Value][] | undefined {
  if (list.type) {
    const key = mapEntryTypes(argumentOf("List", list.type), keyLabel, valueLabel)?.key;
    return key === TYPES.Text || key?.kind === "UnionType" ? [] : undefined;
  }
  const entries: [string, Value][] = [];
  for (let index = 0; index < list.length; index++) {
    const entry = list.at(index);
    if (entry.kind !== "Record" || entry.labels.length !== 2) return undefined;
    const [key, value] = [fieldOf(entry, keyLabel), fieldOf(entry, valueLabel)];
    const isName = key?.kind === "Alternative" && !fieldOf(key.type, key.label);
    if (!value || !(isName || key?.kind === "Text")) return undefined;
    entries.push([key.kind === "Text" ? key.value : key.label, value]);
  }
  return entries;
}

/** The Prelude's `Tagged`: a union's value, with the name of its alternative in a field. */
function taggedEntries(record: ValueOf<"Record">, path: readonly (string | number)[]): [string, Value][] | undefined {
  if (record.labels.length !== 3 || record.labels.join() !== "contents,field,nesting") return undefined;
  const [contents, field, nesting] = record.values as [Value, Value, Value];
  if (contents.kind !== "Alternative" || field.kind !== "Text" || nesting.kind !== "Alternative") return undefined;
  if (nesting.type.labels.join() !== "Inline,Nested") return undefined;
  const tag: [string, Value] = [field.value, { kind: "Text", value: contents.label }];
  if (!contents.payload) return [tag];
  if (nesting.payload?.kind === "Text") return [tag, [nesting.payload.value, contents.payload]];
  if (contents.payload.kind === "Record")
    return [tag, ...entriesOf(contents.payload).filter(([label]) => label !== field.value)];
  throw dataError(path, "is tagged `Inline`, but its contents are no record", 'use `Nested "value"`');
}
