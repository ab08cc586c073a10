import { nearest } from "@kitchensink/core";
import type { Deferred } from "@kitchensink/ext-dataset";
import type { Work } from "./deferred.ts";

/** The values that enclose a tag, the innermost first. */
export interface Frame {
  readonly value: unknown;
  readonly outer: Frame | undefined;
}

export const MISSING: unique symbol = Symbol("missing");

// Own fields alone, so that "constructor" is a name like any other.
function has(value: unknown, name: string): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.hasOwn(value, name);
}

/** The value of a name, which may have dots. A function on the way is deferred data, and is read. */
export function* lookUp(name: string, frame: Frame): Work<unknown> {
  if (name === ".") return frame.value;
  const path = name.split(".");
  let holder: Frame | undefined = frame;
  while (holder && !has(holder.value, path[0] ?? "")) holder = holder.outer;
  // A column may be called "approx. size".
  if (!holder && has(frame.value, name)) return frame.value[name];
  let value = holder?.value;
  for (const step of path) {
    if (!has(value, step)) return holder && value === null ? null : MISSING;
    value = value[step];
    if (typeof value === "function") value = yield value as Deferred;
  }
  return value;
}

/** The name that a missing one may be a misspelling of. */
export function* suggestName(name: string, frame: Frame): Work<string | undefined> {
  const dot = name.lastIndexOf(".");
  const holders: unknown[] = [];
  if (dot > 0) holders.push(yield* lookUp(name.slice(0, dot), frame));
  else for (let holder: Frame | undefined = frame; holder; holder = holder.outer) holders.push(holder.value);
  if (holders[0] === MISSING) {
    const start = yield* suggestName(name.slice(0, dot), frame);
    return start && start + name.slice(dot);
  }
  const records = holders.filter((value): value is object => typeof value === "object" && !Array.isArray(value));
  const meant = nearest(
    name.slice(dot + 1),
    records.flatMap((record) => Object.keys(record ?? {})),
  );
  return meant && name.slice(0, dot + 1) + meant;
}
