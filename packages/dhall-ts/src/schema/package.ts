import { entriesOfData } from "../convert/data.ts";
import { anyJsonType } from "../convert/json-type.ts";
import { constant, fieldsFrom, mapType, TYPES, type Value } from "../evaluate/value.ts";
import { formatSource } from "../print/format.ts";
import { isReserved, isWritableLabel, showLabel } from "../syntax/names.ts";
import { JSON_PACKAGE } from "./json-package.ts";
import { choicesOf, flatten, type JsonSchema, tagOf, typeNameOf } from "./json-schema.ts";
import { listShape, optional, type Shape, written } from "./shape.ts";

/**
 * The source of a Dhall package for data that a JSON Schema describes. It has a `{ Type, default }` record for each
 * object, `name` for the outermost, and a union for each choice. What has no Dhall type is of the Prelude's JSON type.
 */
export function packageFromJsonSchema(schema: object, { name = "Config" }: { readonly name?: string } = {}): string {
  const builder = new PackageBuilder(schema);
  const root = builder.shapeOf(schema, name);
  if (!builder.definitions.has(name)) builder.definitions.set(name, root.code);
  const lets = Array.from(builder.definitions, ([label, code]) => `let ${label} = ${code}\n`).join("");
  return formatSource(
    { name, text: `${lets}in { ${[...builder.definitions.keys()].sort().join(", ")} }` },
    { ascii: true },
  );
}

class PackageBuilder {
  /** Each comes after those that it uses. */
  readonly definitions = new Map<string, string>();
  readonly #root: JsonSchema;
  readonly #names = new Set(["JSON"]);
  readonly #open = new Set<object>();

  constructor(root: JsonSchema) {
    this.#root = root;
  }

  shapeOf(given: JsonSchema | boolean | undefined, key: string): Shape {
    const schema = flatten(given, this.#root);
    // Dhall has no recursive types.
    const identity = schema.properties ?? schema.anyOf ?? schema.oneOf ?? schema.items ?? schema.additionalProperties;
    if (typeof identity === "object" && this.#open.has(identity)) return this.#anyJson();
    if (typeof identity === "object") this.#open.add(identity);
    const all = choicesOf(schema, this.#root);
    const choices = all.filter((choice) => typeNameOf(choice) !== "null");
    const [only] = choices;
    const shape =
      choices.length === 1 && only && typeof only.const !== "string"
        ? this.#single(only, key)
        : this.#union(choices, key);
    if (typeof identity === "object") this.#open.delete(identity);
    return choices.length < all.length ? optional(shape) : shape;
  }

  #single(schema: JsonSchema, key: string): Shape {
    const lowest = schema.minimum ?? schema.exclusiveMinimum ?? (schema.const as number | undefined) ?? -1;
    const scalars = {
      string: "Text",
      boolean: "Bool",
      number: "Double",
      integer: lowest >= 0 ? "Natural" : "Integer",
    } as const;
    const name = typeNameOf(schema) ?? "";
    if (Object.hasOwn(scalars, name)) {
      const code = scalars[name as keyof typeof scalars];
      return { code, type: TYPES[code] };
    }
    if (name === "object" && Object.keys(schema.properties ?? {}).length > 0) return this.#record(schema, key);
    if (name === "object") {
      const { code, type } = this.shapeOf(schema.additionalProperties, singular(key));
      return listShape(`List { mapKey : Text, mapValue : ${code} }`, mapType(type));
    }
    if (name !== "array") return this.#anyJson();
    const isTuple = schema.prefixItems || Array.isArray(schema.items);
    const { code, type } = isTuple ? this.#anyJson() : this.shapeOf(schema.items as JsonSchema, singular(key));
    return listShape(`List (${code})`, constant("List", type));
  }

  #record({ properties = {}, required = [] }: JsonSchema, key: string): Shape {
    const name = this.#claim(key);
    const fields = new Map<string, Shape>();
    const types: string[] = [];
    const defaults = new Map<string, string>();
    for (const [label, given] of Object.entries(properties).filter(([label]) => isWritableLabel(label))) {
      const schema = flatten(given, this.#root);
      const plain = this.shapeOf(given, label);
      const data = schema.default ?? schema.const;
      const preset = data === undefined ? undefined : written(plain, data);
      const shape = preset !== undefined || required.includes(label) ? plain : optional(plain);
      const value = preset ?? (shape.code.startsWith("Optional ") ? written(shape, null) : undefined);
      const comment = schema.description?.replace(/[^ -\ud7ff]+/g, " ");
      fields.set(label, shape);
      types.push(`${comment ? `\n-- ${comment}\n` : ""}${showLabel(label)} : ${shape.code}`);
      if (value !== undefined) defaults.set(label, value);
    }
    this.definitions.set(name, `{ Type = { ${types.join(", ")} }, default = ${recordCode(defaults)} }`);
    const write = (data: unknown): string | undefined => {
      const given = new Map(entriesOfData(data)?.map(([label, each]) => [label, written(fields.get(label), each)]));
      const isWhole = [...fields.keys(), ...given.keys()].every((label) =>
        (given.has(label) ? given : defaults).get(label),
      );
      return entriesOfData(data) && isWhole ? `${name}::${recordCode(given)}` : undefined;
    };
    const type: Value = {
      kind: "RecordType",
      ...fieldsFrom(Array.from(fields, ([label, shape]) => [label, shape.type])),
    };
    return { code: `${name}.Type`, type, write };
  }

  #union(choices: readonly JsonSchema[], key: string): Shape {
    const name = choices.length > 1 ? this.#claim(key) : undefined;
    const alternatives = new Map<string, Shape | undefined>();
    for (const choice of choices) {
      if (typeof choice.const === "string" && isWritableLabel(choice.const)) {
        alternatives.set(choice.const, undefined);
        continue;
      }
      const tag = tagOf(choice);
      const shape = this.#single(choice, tag ?? `${key} record`);
      const label =
        tag && isWritableLabel(tag)
          ? tag
          : typeNameOf(choice) === "object"
            ? "Record"
            : (/^\w+/.exec(shape.code)?.[0] ?? "Value");
      if (alternatives.get(label)?.code !== shape.code) alternatives.set(unused(label, alternatives), shape);
    }
    const spelt = `< ${Array.from(alternatives, ([label, shape]) => showLabel(label) + (shape ? ` : ${shape.code}` : "")).join(" | ")} >`;
    if (name) this.definitions.set(name, spelt);
    const code = name ?? spelt;
    const write = (data: unknown): string | undefined => {
      if (typeof data === "string" && alternatives.has(data) && !alternatives.get(data))
        return `${code}.${showLabel(data)}`;
      const fitting = [...alternatives].find(([, shape]) => written(shape, data) !== undefined);
      return fitting && `${code}.${showLabel(fitting[0])} (${written(fitting[1], data)})`;
    };
    return {
      code,
      write,
      type: { kind: "UnionType", ...fieldsFrom(Array.from(alternatives, ([label, shape]) => [label, shape?.type])) },
    };
  }

  #anyJson(): Shape {
    this.definitions.set("JSON", JSON_PACKAGE);
    return { code: "JSON.Type", type: anyJsonType() };
  }

  #claim(key: string): string {
    const words = (key.match(/[A-Za-z\d]+/g) ?? [])
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join("");
    const name = unused(
      /^[A-Z]/.test(words) && !isReserved(words) && showLabel(words) === words ? words : `The${words}`,
      this.#names,
    );
    this.#names.add(name);
    return name;
  }
}

function recordCode(fields: ReadonlyMap<string, string | undefined>): string {
  return `{ ${Array.from(fields, ([label, value]) => `${showLabel(label)} = ${value}`).join(", ") || "="} }`;
}

function singular(key: string): string {
  return /[^s]s$/.test(key) ? key.replace(/ies$/, "y").replace(/s$/, "") : `${key} item`;
}

function unused(name: string, taken: { has(name: string): boolean }): string {
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}
