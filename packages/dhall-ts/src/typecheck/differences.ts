import { type DataPath, describePath } from "../errors/dhall-error.ts";
import { argumentOf } from "../evaluate/constructors.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { fieldOf } from "../evaluate/fields.ts";
import type { Value, ValueOf } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";

/** One place where two types, or two values, part. A side is absent where it lacks the field. */
export interface Difference {
  readonly path: DataPath;
  readonly sign: "=" | ":";
  readonly expected?: Value | "empty alternative" | undefined;
  readonly actual?: Value | "empty alternative" | undefined;
}

type WithFields = ValueOf<"Record" | "RecordType" | "UnionType">;

/** Leaves out everything that matches. */
export function differences(expected: Value, actual: Value, limit = Infinity): Difference[] {
  const found: Difference[] = [];

  function compareFields(left: WithFields, right: WithFields, path: DataPath): void {
    const sign = left.kind === "Record" ? "=" : ":";
    const contentOf = (side: WithFields, label: string): Difference["actual"] =>
      fieldOf(side, label) ?? (side.labels.includes(label) ? "empty alternative" : undefined);
    for (const label of new Set([...left.labels, ...right.labels])) {
      const [a, b] = [contentOf(left, label), contentOf(right, label)];
      if (typeof a === "object" && typeof b === "object") compare(a, b, [...path, label], sign);
      else if (a !== b) found.push({ path: [...path, label], sign, expected: a, actual: b });
    }
  }

  function compare(left: Value, right: Value, path: DataPath, sign: Difference["sign"]): void {
    if (found.length > limit || equivalent(left, right)) return;
    const [a, b] = unwrapped(left, right);
    if (hasFields(a) && hasFields(b) && a.kind === b.kind) {
      compareFields(a, b, path);
    } else if (a.kind === "List" && b.kind === "List" && a.length > 0 && b.length > 0) {
      for (let index = 0; index < Math.max(a.length, b.length); index++) {
        const [x, y] = [a, b].map((list) => (index < list.length ? list.at(index) : undefined));
        if (x && y) compare(x, y, [...path, index], "=");
        else found.push({ path: [...path, index], sign: "=", expected: x, actual: y });
      }
    } else {
      found.push({ path, sign, expected: left, actual: right });
    }
  }

  compare(expected, actual, [], ":");
  return found;
}

function hasFields(value: Value): value is WithFields {
  return value.kind === "Record" || value.kind === "RecordType" || value.kind === "UnionType";
}

/** Looks inside the `List`, `Optional` or `Some` that both have around them. */
function unwrapped(a: Value, b: Value): [Value, Value] {
  if (a.kind === "Some" && b.kind === "Some") return unwrapped(a.value, b.value);
  for (const wrapper of ["List", "Optional"] as const) {
    const [left, right] = [argumentOf(wrapper, a), argumentOf(wrapper, b)];
    if (left && right) return unwrapped(left, right);
  }
  return [a, b];
}

/** `-` for what was expected, `+` for what is there. */
export function describeDifferences(all: readonly Difference[], show: (value: Value) => string = summarise): string[] {
  return all.flatMap(({ path, sign, expected, actual }) => {
    const line = (mark: string, side: Difference["actual"]): string[] => {
      if (!side) return [];
      if (side === "empty alternative") return [`${mark} ${describePath(path)}`];
      return [path.length === 0 ? `${mark} ${show(side)}` : `${mark} ${describePath(path)} ${sign} ${show(side)}`];
    };
    return [...line("-", expected), ...line("+", actual)];
  });
}
