import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Schema } from "./schema.ts";

type Entries = Readonly<Record<string, Schema>>;
export type InputOf<Fields extends Entries> = {
  readonly [Key in keyof Fields]?: StandardSchemaV1.InferInput<Fields[Key]>;
};
export type OutputOf<Fields extends Entries> = {
  readonly [Key in keyof Fields]: StandardSchemaV1.InferOutput<Fields[Key]>;
};

/** A schema of an object whose fields may each come from another library. It passes over any other field. */
export function objectSchema<Fields extends Entries>(entries: Fields): Schema<OutputOf<Fields>, InputOf<Fields>> {
  function validate(input: unknown): StandardSchemaV1.Result<OutputOf<Fields>> {
    const value: Record<string, unknown> = {};
    const issues: StandardSchemaV1.Issue[] = [];
    for (const [key, field] of Object.entries(entries)) {
      const result = field["~standard"].validate((input as Readonly<Record<string, unknown>>)[key]);
      if (result instanceof Promise) throw new TypeError(`the schema of "${key}" must not be asynchronous`);
      if (!result.issues) value[key] = result.value;
      for (const { message, path = [] } of result.issues ?? []) issues.push({ message, path: [key, ...path] });
    }
    return issues.length > 0 ? { issues } : { value: value as OutputOf<Fields> };
  }
  return { "~standard": { version: 1, vendor: "kitchensink", validate } };
}
