import type { StandardSchemaV1 } from "@standard-schema/spec";
import { SiteError } from "../diagnostics/site-error.ts";
import { nearest } from "../diagnostics/suggest.ts";

/** Any Standard Schema: valibot, zod, arktype. */
export type Schema<Output = unknown, Input = unknown> = StandardSchemaV1<Input, Output>;

/** The top-level field names of an object schema, where its library shows them. */
export function schemaFields(schema: Schema): string[] | undefined {
  const { entries, shape, props } = schema as { entries?: object; shape?: object; props?: { key: PropertyKey }[] };
  const fields = entries ?? shape;
  if (fields) return Object.keys(fields);
  return Array.isArray(props) ? props.map(({ key }) => String(key)) : undefined;
}

function showPath(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) => (typeof key === "number" ? `[${key}]` : `${index ? "." : ""}${String(key)}`))
    .join("");
}

/** The allowed text that a wrong one is close to. Valibot lists the choices in `expected`, and zod in `values`. */
function nearestChoice(issue: StandardSchemaV1.Issue, written: unknown): string | undefined {
  const { expected, values } = issue as { expected?: unknown; values?: unknown };
  const choices = Array.isArray(values) ? values : [...String(expected).matchAll(/"([^"]+)"/g)].map(([, text]) => text);
  return typeof written === "string" && !choices.includes(written) ? nearest(written, choices.map(String)) : undefined;
}

function explain(issue: StandardSchemaV1.Issue, input: unknown): SiteError {
  const path = (issue.path ?? []).map((segment) => (typeof segment === "object" ? segment.key : segment));
  const parent = path.slice(0, -1).reduce((value, key) => (value as Record<PropertyKey, unknown>)?.[key], input);
  const key = path.at(-1);
  if (typeof key === "string" && typeof parent === "object" && parent !== null && !Object.hasOwn(parent, key)) {
    const misspelt = nearest(key, Object.keys(parent));
    return new SiteError(`the field "${showPath(path)}" is missing`, {
      path: misspelt ? [...path.slice(0, -1), misspelt] : path,
      hint: misspelt ? `did you mean "${key}" where it says "${misspelt}"?` : `add "${key}"`,
    });
  }
  const [message = "", hint] = issue.message.split("\nhint: ");
  const place = path.length > 0 ? `"${showPath(path)}"` : "the value";
  const meant = nearestChoice(issue, key === undefined ? input : Reflect.get(Object(parent), key));
  const fix = meant ? `did you mean "${meant}"?` : `correct ${place}`;
  return new SiteError(`${place}: ${message}`, { path, hint: hint ?? fix });
}

function settle<Output>(result: StandardSchemaV1.Result<Output>, input: unknown): Output {
  if (!result.issues) return result.value;
  const errors = result.issues.map((issue) => explain(issue, input));
  throw errors.length === 1 ? errors[0] : new AggregateError(errors, errors.map(({ message }) => message).join("\n"));
}

/** Throws a `SiteError` that has the `path` of the fault, or an `AggregateError` of several. */
export async function validate<Output>(schema: Schema<Output>, input: unknown): Promise<Output> {
  return settle(await schema["~standard"].validate(input), input);
}

export function validateSync<Output>(schema: Schema<Output>, input: unknown): Output {
  const result = schema["~standard"].validate(input);
  if (result instanceof Promise) throw new TypeError("this schema must not be asynchronous");
  return settle(result, input);
}

/** A warning for each key of `input` that is none of `known`. */
export function unknownKeys(input: unknown, known: readonly string[]): SiteError[] {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return [];
  return Object.keys(input)
    .filter((key) => !known.includes(key) && key !== "$schema")
    .map((key) => {
      const meant = nearest(key, known);
      const hint = meant ? `did you mean "${meant}"?` : `the keys are: ${known.join(", ") || "none"}`;
      return new SiteError(`unknown key "${key}"`, { path: [key], hint });
    });
}
