import type { DataPath } from "../errors/dhall-error.ts";
import type { Source, Span } from "../errors/source.ts";
import type { Binding, Expr } from "./expression.ts";

export interface Place {
  readonly span: Span;
  /** Set where the place is in an import. */
  readonly source: Source | undefined;
  /** How many steps of the path lead there. */
  readonly depth: number;
}

interface Surroundings {
  readonly source: Source | undefined;
  readonly bindings: readonly Binding[];
}

const MAX_VISITS = 300;

/** Where a part of an expression's value is written, as nearly as can be told without evaluating anything. */
export function findPath(root: Expr, path: DataPath, outer: readonly Binding[] = []): Place {
  let best: Place = { span: root, source: undefined, depth: 0 };
  let visits = 0;

  function reach(span: Span, value: Expr, depth: number, around: Surroundings): void {
    if (depth > best.depth && span.start !== undefined) best = { span, source: around.source, depth };
    visit(value, depth, around);
  }

  function visit(expr: Expr, depth: number, around: Surroundings): void {
    const step = path[depth];
    if (step === undefined || ++visits > MAX_VISITS) return;
    if (expr.kind === "Record") {
      const field = expr.fields.find(({ label }) => label === step);
      if (field) reach(field, field.value, depth + 1, around);
    } else if (expr.kind === "List") {
      // A path through a list's type has no index, and any item will do.
      const item = expr.items[typeof step === "number" ? step : 0];
      if (item) reach(item, item, typeof step === "number" ? depth + 1 : depth, around);
    } else if (expr.kind === "With") {
      const update = expr.updates.findLast((each) => each.path.every((label, index) => label === path[depth + index]));
      if (update) reach(update, update.value, depth + update.path.length, around);
      else visit(expr.record, depth, around);
    } else if (expr.kind === "Let") {
      visit(expr.body, depth, { ...around, bindings: around.bindings.concat(expr.bindings) });
    } else if (expr.kind === "Variable") {
      const slot = expr.index === 0 ? around.bindings.findLastIndex(({ name }) => name === expr.name) : -1;
      const binding = around.bindings[slot];
      if (binding) visit(binding.value, depth, { ...around, bindings: around.bindings.slice(0, slot) });
    } else if (expr.kind === "Embed") {
      const { expression, source } = expr.closed;
      if (expression && source) visit(expression, depth, { source, bindings: [] });
    } else {
      for (const carrier of carriersOf(expr)) visit(carrier, depth, around);
    }
  }

  visit(root, 0, { source: undefined, bindings: outer });
  return best;
}

/** The subexpressions whose fields become the expression's own, the one that prevails first. */
function carriersOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "Annotation":
    case "Some":
      return [expr.value];
    case "Complete":
    case "ToMap":
      return [expr.record];
    case "Operator":
      return expr.operator === "//" || expr.operator === "/\\" ? expr.operands.toReversed() : [];
    default:
      return [];
  }
}
