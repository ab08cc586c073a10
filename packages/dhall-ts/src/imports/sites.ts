import { childrenOf, mapChildren } from "../syntax/children.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";

/** An import, or a chain of alternatives. */
export type ImportSite = ExprOf<"Import" | "Operator">;

function isSite(expr: Expr): expr is ImportSite {
  return expr.kind === "Import" || (expr.kind === "Operator" && expr.operator === "?");
}

const sitesByExpr = new WeakMap<Expr, readonly ImportSite[]>();

/** The outermost ones, in the order of the source. */
export function importSites(root: Expr): readonly ImportSite[] {
  const known = sitesByExpr.get(root);
  if (known) return known;
  const sites: ImportSite[] = [];
  const pending = [root];
  for (let expr = pending.pop(); expr; expr = pending.pop()) {
    if (isSite(expr)) sites.push(expr);
    else for (const child of childrenOf(expr).reverse()) pending.push(child);
  }
  sitesByExpr.set(root, sites);
  return sites;
}

/** Every import, those among alternatives too. */
export function importsIn(root: Expr): ExprOf<"Import">[] {
  return importSites(root).flatMap((site) => (site.kind === "Import" ? [site] : site.operands.flatMap(importsIn)));
}

export function replaceSites(root: Expr, replacements: ReadonlyMap<Expr, Expr>): Expr {
  const replace = (expr: Expr): Expr => replacements.get(expr) ?? mapChildren(expr, replace);
  return replacements.size === 0 ? root : replace(root);
}
