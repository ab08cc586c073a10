import type { Schema } from "@kitchensink/core";
import { type JsonSchema, jsonSchemaOf } from "./json-schema.ts";

export type Properties = Readonly<Record<string, JsonSchema>>;

/** Converts schemas for use inside one larger JSON Schema, whose `definitions` it gathers. */
export class SchemaParts {
  readonly definitions: Record<string, JsonSchema> = {};

  /** A schema that cannot be converted accepts anything. */
  async of(schema: Schema): Promise<JsonSchema> {
    const text = JSON.stringify((await jsonSchemaOf(schema)) ?? {});
    if (!text.includes('"$ref":"#')) return JSON.parse(text);
    // A recursive schema points into itself from its own root, which is about to stop being the root.
    const name = `part${Object.keys(this.definitions).length + 1}`;
    const moved: JsonSchema = JSON.parse(text.replaceAll('"$ref":"#', `"$ref":"#/definitions/${name}`));
    this.definitions[name] = moved;
    const { $defs: _inner, definitions: _others, ...rest } = moved;
    return rest;
  }

  /** The fields of an object schema, or `undefined` where it is of another kind. */
  async fieldsOf(schema: Schema): Promise<Properties | undefined> {
    return (await this.of(schema)).properties as Properties | undefined;
  }
}

/** An object with these fields and no others; with no list of fields, any object. */
export function objectOf(properties: Properties | undefined): JsonSchema {
  return properties ? { type: "object", properties, additionalProperties: false } : { type: "object" };
}
