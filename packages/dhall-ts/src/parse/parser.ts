import type { Expr } from "../syntax/expression.ts";
import type { Scanner } from "./scanner.ts";

/** A scanner with the two rules that the grammar comes back to from everywhere. */
export interface Parser extends Scanner {
  expression(): Expr;
  /** What can be a function's argument. */
  operand(): Expr;
}
