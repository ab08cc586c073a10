import type { Deferred } from "@kitchensink/ext-dataset";

/** Work that yields the deferred data it needs, and goes on with its value. A promise for each tag is too slow. */
export type Work<Result> = Generator<Deferred, Result, unknown>;

export async function complete<Result>(work: Work<Result>): Promise<Result> {
  const values = new Map<Deferred, unknown>();
  let step = work.next();
  while (!step.done) {
    if (!values.has(step.value)) values.set(step.value, await step.value());
    step = work.next(values.get(step.value));
  }
  return step.value;
}

/** A value with all of its deferred data read, to be printed whole. */
export function* readWhole(value: unknown): Work<unknown> {
  if (typeof value === "function") return yield value as Deferred;
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const fields: [string, unknown][] = [];
  for (const [name, field] of Object.entries(value)) fields.push([name, yield* readWhole(field)]);
  return Object.fromEntries(fields);
}
