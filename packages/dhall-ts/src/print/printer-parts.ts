import type { Span } from "../errors/source.ts";
import type { Expr } from "../syntax/expression.ts";
import type { Comments } from "./comments.ts";
import type { Doc } from "./document.ts";

/** What the rule for one form needs in order to print its parts. */
export interface Printer {
  readonly ascii: boolean;
  readonly oneLine: boolean;
  readonly comments: Comments;
  /** The text of a span, where the expression was parsed from one. */
  written(span: Span): string | undefined;
  /** Where the keyword stands that leads up to an offset: syntax records no place for it. */
  keywordBefore(keyword: string, offset: number | undefined): number | undefined;
  // Each of these prints what the grammar allows at one level, and puts anything looser in parentheses.
  expression(expr: Expr): Doc;
  operation(expr: Expr): Doc;
  operand(expr: Expr): Doc;
  selection(expr: Expr): Doc;
}
