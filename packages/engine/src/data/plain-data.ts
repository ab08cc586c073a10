import type { AnyRenderer } from "@kitchensink/core";
import { isRenderer } from "@kitchensink/core/host";
import { StoredFacts } from "./stored-facts.ts";

export class NotPlainData extends TypeError {}

/** Data that holds such a renderer is fine to use, but no other thread or build could find the renderer. */
export class UnlistedRenderer extends NotPlainData {}

const MAX_DEPTH = 1000;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new NotPlainData("a value that contains itself");
}

/** A listed renderer is the one kind of function that data may hold. */
export function rendererId(value: unknown, ids: ReadonlyMap<AnyRenderer, string>): string {
  if (!isRenderer(value)) throw new NotPlainData(`a ${typeof value}`);
  const id = ids.get(value);
  if (!id) throw new UnlistedRenderer(`the renderer "${value.rendererName}", which no plugin lists in "renderers"`);
  return id;
}

/** The kind and the contents of one of the classes that count as plain data. */
export function unpack(value: object): [kind: string, contents: unknown] {
  if (value instanceof StoredFacts) return ["facts", StoredFacts.recordOf(value)];
  if (value instanceof Date) return ["date", value.getTime()];
  if (value instanceof URL) return ["url", value.href];
  if (value instanceof Map) return ["map", [...value]];
  if (value instanceof Set) return ["set", [...value]];
  if (value instanceof Uint8Array) return ["bytes", Buffer.from(value).toString("base64")];
  throw new NotPlainData(`an instance of ${value.constructor?.name ?? "a class"}`);
}
