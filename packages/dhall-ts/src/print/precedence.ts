import type { Expr } from "../syntax/expression.ts";
import { OPERATORS } from "../syntax/names.ts";

/** How tightly a form binds. The operators take the levels from `operator` up. */
export const LEVEL = { expression: 0, operator: 1, application: 20, operand: 21, selection: 22 } as const;

export function levelOf(expr: Expr): number {
  switch (expr.kind) {
    case "Lambda":
    case "Pi":
    case "Let":
    case "If":
    case "With":
    case "Annotation":
    case "Assert":
    case "EmptyList":
      return LEVEL.expression;
    case "Operator":
      return LEVEL.operator + OPERATORS.indexOf(expr.operator);
    case "Merge":
    case "ToMap":
      return expr.type ? LEVEL.expression : LEVEL.application;
    case "Apply":
    case "Some":
    case "ShowConstructor":
      return LEVEL.application;
    case "Import":
    case "Complete":
      return LEVEL.operand;
    default:
      return LEVEL.selection;
  }
}
