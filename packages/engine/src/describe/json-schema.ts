import type { Schema } from "@kitchensink/core";
import type { GenericSchema } from "valibot";

/** A JSON Schema, of draft 7. */
export type JsonSchema = Readonly<Record<string, unknown>>;

interface SelfDescribing {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: object }): JsonSchema };
}

interface MaybeLazy {
  readonly type: string;
  readonly getter?: (input: unknown) => MaybeLazy;
}

/** A lazy schema that looks at its input shows only one of its forms, unless it answers no input with a union. */
function overrideSchema({ valibotSchema: { getter } }: { readonly valibotSchema: MaybeLazy }): object | undefined {
  return getter?.length && getter(undefined).type !== "union" ? {} : undefined;
}

async function convert(schema: Schema): Promise<JsonSchema | undefined> {
  const standard = schema["~standard"];
  const { jsonSchema } = standard as SelfDescribing;
  // Those options ask zod and arktype to pass over what JSON cannot hold, such as a date.
  const libraryOptions = { unrepresentable: "any", fallback: ({ base }: { base: unknown }) => base };
  if (jsonSchema) return jsonSchema.input({ target: "draft-07", libraryOptions });
  if (standard.vendor !== "valibot") return undefined;
  const { toJsonSchema } = await import("@valibot/to-json-schema");
  return { ...toJsonSchema(schema as GenericSchema, { typeMode: "input", errorMode: "ignore", overrideSchema }) };
}

/**
 * What a Standard Schema accepts, as a JSON Schema. A check that JSON Schema cannot express is left out. It is
 * `undefined` where the schema's library cannot say.
 */
export async function jsonSchemaOf(schema: Schema): Promise<JsonSchema | undefined> {
  const converted = await convert(schema).catch(() => undefined);
  if (!converted) return undefined;
  const { $schema: _draft, ...rest } = converted;
  return rest;
}
