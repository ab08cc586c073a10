import { alternativesOf, type Shape, unwrapped } from "./schema-shape.ts";

/** A value of a Dhall union. Only a schema can tell whether JSON would name its alternative. */
export class Alternative {
  readonly label: string;
  readonly contents: unknown;

  constructor(label: string, contents: unknown) {
    this.label = label;
    this.contents = contents;
  }
}

/** The JSON form of a Dhall value: `{tag, contents}` where the schema has a variant, and a list for `{_1, _2}`. */
export function toJsonForm(value: unknown, schema: object | undefined): unknown {
  const shape = schema && unwrapped(schema as Shape);
  if (value instanceof Alternative) {
    const { label, contents } = value;
    if (shape?.type !== "variant") return contents === undefined ? label : toJsonForm(contents, shape);
    const held = alternativesOf(shape).get(label);
    return held ? { tag: label, contents: toJsonForm(contents, held) } : { tag: label };
  }
  if (Array.isArray(value)) return value.map((item) => toJsonForm(item, shape?.item));
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value);
  if (shape?.items && entries.every(([key]) => /^_\d$/.test(key))) {
    return entries.map(([, item], index) => toJsonForm(item, shape.items?.[index]));
  }
  return Object.fromEntries(entries.map(([key, field]) => [key, toJsonForm(field, shape?.entries?.[key])]));
}
