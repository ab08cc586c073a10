import type { DataCursor, Schema } from "@kitchensink/core";
import { schemaFields } from "@kitchensink/core/host";
import { jsonSchemaOf } from "@kitchensink/engine";
import type { KnownSectionType } from "@kitchensink/engine/editor";
import type { Article } from "../article/article.ts";
import type { Part } from "../article/parts.ts";
import { type SchemaNode, SchemaPlace } from "./walk-schema.ts";

const converted = new WeakMap<Schema, Promise<SchemaNode>>();

/** A library that gives no JSON Schema may still show the names of its fields. */
async function convert(schema: Schema): Promise<SchemaNode> {
  const names = (): SchemaNode["properties"] =>
    Object.fromEntries((schemaFields(schema) ?? []).map((name) => [name, {}]));
  return (await jsonSchemaOf(schema)) ?? { properties: names() ?? {} };
}

async function schemaOfType(type: KnownSectionType | undefined): Promise<SchemaPlace> {
  const schema = type?.definition.schema;
  if (!schema) return new SchemaPlace({});
  if (!converted.has(schema)) converted.set(schema, convert(schema));
  return new SchemaPlace((await converted.get(schema)) ?? {});
}

/** The schema of the place in some data that a cursor's path leads to. */
export async function schemaAt(article: Article, part: Part, { directive, path }: DataCursor): Promise<SchemaPlace> {
  if (!directive && part.fields) return new SchemaPlace(part.fields).at(path);
  return (await schemaOfType(directive ? article.view.sectionType(directive) : article.typeOf(part))).at(path);
}

/** A field's type in a few words, such as `"mild" | "hot"` or `list of string`. */
export function typeInWords(field: SchemaPlace): string {
  const choices = field.choices();
  if (choices.length > 0) return choices.map((choice) => JSON.stringify(choice)).join(" | ");
  const ofItems = field.at([0]).types().join(" | ");
  return field
    .types()
    .map((type) => (type === "array" ? `list${ofItems && ` of ${ofItems}`}` : type))
    .join(" | ");
}

/** The Markdown that explains one field of a record. */
export function describeField(record: SchemaPlace, name: string): string {
  const field = record.at([name]);
  const [type, fallback] = [typeInWords(field), field.keyword("default")];
  const notes = [
    type && `\`${type}\``,
    record.requires(name) && "required",
    fallback !== undefined && `default \`${JSON.stringify(fallback)}\``,
  ];
  const heading = [`**${name}**`, notes.filter(Boolean).join(", ")].filter(Boolean).join(": ");
  return [heading, field.keyword("description") ?? field.keyword("title")].filter(Boolean).join("\n\n");
}

/** The Markdown that explains a section type, with a line for each of its fields. */
export async function describeType(type: KnownSectionType): Promise<string> {
  const schema = await schemaOfType(type);
  const fields = schema.fieldNames().map((name) => `- ${describeField(schema, name).replace(/\n+/g, ". ")}`);
  const description = type.definition.description ?? schema.keyword("description");
  return [`**${type.header}**, from ${type.provider}`, description, fields.join("\n")].filter(Boolean).join("\n\n");
}
