import { dataError } from "../convert/faults.ts";
import { isJsonType } from "../convert/json-type.ts";
import { argumentOf, TYPES, variable } from "../evaluate/constructors.ts";
import { entriesOf, fieldOf, mapEntryTypes } from "../evaluate/fields.ts";
import { spend } from "../evaluate/machine.ts";
import type { Value, ValueOf } from "../evaluate/value.ts";
import type { Closed } from "../syntax/expression.ts";

export interface DeclarationOptions {
  /** For a single type. */
  readonly name: string;
  /** Declares whole numbers as `number | bigint`, which those beyond 2^53 need. */
  readonly bigint: boolean;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
// biome-ignore format: a word list
const UNUSABLE_NAMES = new Set([
  "Array", "Uint8Array", "any", "bigint", "boolean", "never", "null", "number", "object", "string", "symbol", "undefined",
  "unknown", "void", "break", "case", "catch", "class", "const", "continue", "debugger", "default", "delete", "do", "else",
  "enum", "export", "extends", "false", "finally", "for", "function", "if", "import", "in", "instanceof", "new", "return",
  "super", "switch", "this", "throw", "true", "try", "typeof", "var", "while", "with", "as", "await", "implements",
  "interface", "let", "package", "private", "protected", "public", "static", "yield",
]);

/** Declarations for the data that the library makes of a type, or of each type and schema in a record. */
export function declareTypes(closed: Closed, options: DeclarationOptions): string {
  const single = typeIn(closed);
  const types: [string, Value][] = single ? [[options.name, single]] : typesInPackage(closed);
  if (types.length === 0)
    throw dataError([], "is neither a type nor a record of types", "`dhall-ts type` gives a value's type");
  const taken = new Set(UNUSABLE_NAMES);
  const named = types.map(([label, type]): [Value, string] => {
    let name = label.replace(/[^\w$]/g, "_").replace(/^(?=\d|$)/, "_");
    while (taken.has(name)) name += "_";
    taken.add(name);
    return [type, name];
  });
  const writer = new TypeWriter(new Map(named.filter(([type]) => "labels" in type)), options.bigint);
  return named.map(([type, name]) => `export type ${name} = ${writer.spellOut(type, "\n")};\n`).join("\n");
}

function typeIn({ type, value }: Closed): Value | undefined {
  if (type === TYPES.Type) return value;
  const isSchema = type.kind === "RecordType" && fieldOf(type, "Type") === TYPES.Type && fieldOf(type, "default");
  return isSchema && value.kind === "Record" ? fieldOf(value, "Type") : undefined;
}

function typesInPackage({ type, value }: Closed): [string, Value][] {
  if (type.kind !== "RecordType" || value.kind !== "Record") return [];
  return entriesOf(value).flatMap(([label, field], index): [string, Value][] => {
    const found = typeIn({ type: type.values[index] as Value, value: field });
    return found ? [[label, found]] : [];
  });
}

class TypeWriter {
  readonly #names: ReadonlyMap<Value, string>;
  readonly #scalars: Readonly<Record<string, string>>;

  constructor(names: ReadonlyMap<Value, string>, bigint: boolean) {
    const whole = bigint ? "number | bigint" : "number";
    this.#names = names;
    this.#scalars = { Bool: "boolean", Natural: whole, Integer: whole, Double: "number", Bytes: "Uint8Array" };
  }

  #write(type: Value, margin: string): string {
    return this.#names.get(type) ?? this.spellOut(type, margin);
  }

  spellOut(type: Value, margin: string): string {
    spend(1);
    if (type.kind === "RecordType") return this.#record(type, margin);
    if (type.kind === "UnionType") {
      const choices = entriesOf(type).map(([label, content]) =>
        content ? this.#member(content, margin) : JSON.stringify(label),
      );
      return [...new Set(choices)].join(" | ") || "never";
    }
    if (type.kind === "Pi" && !isJsonType(type)) {
      const result = type.codomain(() => variable(type.name, type.domain));
      return `(argument: ${this.#write(type.domain, margin)}) => ${this.#write(result, margin)}`;
    }
    if (type.kind !== "Builtin") return "unknown";
    const [content] = type.args;
    if (!content) return this.#scalars[type.name] ?? "string";
    if (type.name === "Optional") return `${this.#member(content, margin)} | null`;
    const { key, value } = mapEntryTypes(content) ?? {};
    const keysAreNames = key === TYPES.Text || (key?.kind === "UnionType" && !key.values.some(Boolean));
    const mapValue = keysAreNames && value;
    // A key whose value is `None` is left out.
    if (mapValue) return `{ [key: string]: ${this.#write(argumentOf("Optional", mapValue) ?? mapValue, margin)} }`;
    return `Array<${this.#write(content, margin)}>`;
  }

  #member(type: Value, margin: string): string {
    return type.kind === "Pi" ? `(${this.#write(type, margin)})` : this.#write(type, margin);
  }

  #record(type: ValueOf<"RecordType">, margin: string): string {
    const nesting = fieldOf(type, "nesting");
    const isTagged = type.labels.join() === "contents,field,nesting" && nesting?.kind === "UnionType";
    if (isTagged && nesting.labels.join() === "Inline,Nested") return "{ [key: string]: unknown }";
    if (type.labels.length === 0) return "{ [key: string]: never }";
    const inner = `${margin}  `;
    const fields = entriesOf(type).map(([label, field]) => {
      const content = argumentOf("Optional", field);
      return `${inner}${IDENTIFIER.test(label) ? label : JSON.stringify(label)}${content ? "?" : ""}: ${this.#write(content ?? field, inner)};`;
    });
    return `{${fields.join("")}${margin}}`;
  }
}
