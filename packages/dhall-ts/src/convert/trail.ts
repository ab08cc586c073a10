import type { DataPath } from "../errors/dhall-error.ts";

/** A `DataPath` whose steps are linked, so that to go one deeper copies nothing. */
export interface Trail {
  readonly length: number;
  readonly last: { readonly step: string | number; readonly before: Trail } | undefined;
}

export const ROOT: Trail = { length: 0, last: undefined };

export function into(before: Trail, step: string | number): Trail {
  return { length: before.length + 1, last: { step, before } };
}

export function pathOf(trail: Trail): DataPath {
  const steps: (string | number)[] = [];
  for (let { last } = trail; last; last = last.before.last) steps.push(last.step);
  return steps.reverse();
}
