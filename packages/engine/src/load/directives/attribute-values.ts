import { type DirectiveAttribute, readJson, type Schema, SiteError, validate } from "@kitchensink/core";

/** For each attribute's name, the values that it may mean, the likeliest first. */
export type Readings = ReadonlyMap<string, readonly unknown[]>;

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

function readingsOf({ value, isQuoted }: DirectiveAttribute): unknown[] {
  if (isQuoted) return [value];
  if (value === "true" || value === "false") return [value === "true", value];
  // `1.10` and `007` would change as numbers, so they are text wherever the schema takes either.
  if (NUMBER.test(value)) return String(Number(value)) === value ? [Number(value), value] : [value, Number(value)];
  try {
    return /^[[{]/.test(value) ? [readJson(value).value, value] : [value];
  } catch {
    return [value];
  }
}

export function readAttributes(attributes: readonly DirectiveAttribute[]): Map<string, readonly unknown[]> {
  const readings = new Map<string, readonly unknown[]>();
  for (const attribute of attributes) {
    const { name, value } = attribute;
    const earlier = readings.get(name);
    if (!earlier) readings.set(name, readingsOf(attribute));
    else if (name === "class") readings.set(name, [`${earlier[0]} ${value}`]);
    else {
      const hint = `remove one, or write a list as ${name}=["a", "b"]`;
      throw new SiteError(`the attribute "${name}" is given twice`, { path: [name], hint });
    }
  }
  return readings;
}

/** The attributes as a record: the second reading of those in `retried`, and the first of the rest. */
export function valuesOf(readings: Readings, retried: readonly string[] = []): Record<string, unknown> {
  return Object.fromEntries([...readings].map(([name, values]) => [name, values[Number(retried.includes(name))]]));
}

const faultsIn = (error: unknown): unknown[] => (error instanceof AggregateError ? error.errors : [error]);
const nameIn = (fault: unknown): unknown => (fault instanceof SiteError ? fault.details.path?.[0] : undefined);

/** Validates the attributes. Those that the schema refuses in their first reading are tried in their second. */
export async function validateAttributes(schema: Schema, readings: Readings): Promise<unknown> {
  try {
    return await validate(schema, valuesOf(readings));
  } catch (error) {
    const first = faultsIn(error);
    // A fault with no name is one of the whole record, as from a union.
    const isBlamed = (name: string): boolean => first.some((fault) => (nameIn(fault) ?? name) === name);
    const retried = [...readings].filter(([name, values]) => values.length > 1 && isBlamed(name)).map(([name]) => name);
    if (retried.length === 0) throw error;
    return validate(schema, valuesOf(readings, retried)).catch((again: unknown) => {
      // "At least 1" helps more than "expected a number" for the `0` that was then tried as text.
      throw new AggregateError(
        faultsIn(again).map((fault) => first.find((it) => nameIn(it) === nameIn(fault)) ?? fault),
      );
    });
  }
}
