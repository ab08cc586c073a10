/** The keywords of JSON Schema that bear on a Dhall type. */
export interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly properties?: Readonly<Record<string, JsonSchema | boolean>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly items?: JsonSchema | boolean | readonly unknown[];
  readonly prefixItems?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly $ref?: string;
}

/** Follows a reference into the same document, and merges the parts of an `allOf`. */
export function flatten(
  given: JsonSchema | boolean | undefined,
  root: JsonSchema,
  followed: readonly string[] = [],
): JsonSchema {
  if (typeof given !== "object") return {};
  const { $ref, allOf = [], ...own } = given;
  const parts = allOf.map((part) => flatten(part, root, followed));
  if ($ref?.startsWith("#") && !followed.includes($ref))
    parts.push(flatten(pointedAt($ref, root), root, [...followed, $ref]));
  if (parts.length === 0) return given;
  const all = [...parts, own];
  const withFields = all.filter(({ properties }) => properties);
  const fields = withFields.length > 1 && {
    properties: Object.fromEntries(withFields.flatMap(({ properties }) => Object.entries(properties ?? {}))),
    required: all.flatMap(({ required = [] }) => required),
  };
  return Object.assign({}, ...all, fields);
}

function pointedAt(reference: string, root: JsonSchema): JsonSchema | undefined {
  const keys = reference
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.reduce<unknown>(
    (parent, key) => (parent as Record<string, unknown> | undefined)?.[key],
    root,
  ) as JsonSchema;
}

/** The schemas that a value may match, with nested choices and lists of types spread out. */
export function choicesOf(schema: JsonSchema, root: JsonSchema, depth = 0): JsonSchema[] {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices)
    return depth > 20 ? [{}] : choices.flatMap((choice) => choicesOf(flatten(choice, root), root, depth + 1));
  if (schema.enum) return schema.enum.map((value) => ({ const: value }));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

export function typeNameOf(schema: JsonSchema): string | undefined {
  if (typeof schema.type === "string") return schema.type;
  if (schema.const !== undefined)
    return schema.const === null ? "null" : Number.isInteger(schema.const) ? "integer" : typeof schema.const;
  return schema.properties ? "object" : undefined;
}

/** The text of the field that tells an object from the other choices. */
export function tagOf({ properties = {} }: JsonSchema): string | undefined {
  const tags = Object.values(properties).map((field) => typeof field === "object" && field.const);
  return tags.find((tag) => typeof tag === "string");
}
