import { mergeEntries } from "../parse/collections.ts";
import { mapChildren } from "../syntax/children.ts";
import type { Expr } from "../syntax/expression.ts";

/** Edits syntax from the leaves up, keeping records as they were written. `edit` also gets the node as it was. */
export function rewrite(expr: Expr, edit: (rewritten: Expr, original: Expr) => Expr): Expr {
  if (expr.kind !== "Record" || !expr.written)
    return edit(
      mapChildren(expr, (child) => rewrite(child, edit)),
      expr,
    );
  const written = expr.written.map((entry) => ({ ...entry, value: rewrite(entry.value, edit) }));
  return edit({ ...expr, written, fields: mergeEntries(written) }, expr);
}
