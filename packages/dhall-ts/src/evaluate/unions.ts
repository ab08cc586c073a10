import { apply } from "./apply.ts";
import { argumentOf, stuck, text } from "./constructors.ts";
import { fieldOf } from "./fields.ts";
import type { Outcome, Value } from "./value.ts";

/** An `Optional` counts as the union `< None | Some : T >`. */
function labelOf(union: Value): string | undefined {
  if (union.kind === "Alternative") return union.label;
  return union.kind === "Some" ? "Some" : argumentOf("None", union) && "None";
}

export function merge(handlers: Value, union: Value, type?: Value): Outcome {
  const label = labelOf(union);
  const handler = label !== undefined && handlers.kind === "Record" ? fieldOf(handlers, label) : undefined;
  if (!handler) return stuck("merge", type ? [handlers, union, type] : [handlers, union]);
  const payload = union.kind === "Alternative" ? union.payload : union.kind === "Some" ? union.value : undefined;
  return payload ? apply(handler, payload) : handler;
}

export function showConstructor(union: Value): Value {
  const label = labelOf(union);
  return label === undefined ? stuck("showConstructor", [union]) : text(label);
}
