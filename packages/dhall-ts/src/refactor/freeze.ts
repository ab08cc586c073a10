import type { Evaluation } from "../evaluation.ts";
import { AbsentImport } from "../imports/absent.ts";
import { importSites } from "../imports/sites.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { rewrite } from "./rewrite.ts";

export interface FreezeOptions {
  /** Files too, not only URLs. */
  readonly all: boolean;
  /** Writes `missing sha256:… ? import`, which uses the cache but allows the import to change. */
  readonly cache: boolean;
}

type Import = ExprOf<"Import">;

function isImport(expr: Expr): boolean {
  return expr.kind === "Import";
}

/** The expression with a current hash on each of its own imports. */
export async function freeze(root: Expr, evaluation: Evaluation, { all, cache }: FreezeOptions): Promise<Expr> {
  const replacements = new Map<Expr, Expr>();

  // A variable is there to vary, and may hold a secret that has no place in the cache.
  const isFreezable = (expr: Expr | undefined): expr is Import =>
    expr?.kind === "Import" &&
    expr.mode !== "Location" &&
    (expr.target.kind === "remote" || (all && expr.target.kind === "file"));

  async function frozen(site: Import, cacheOnly: boolean): Promise<Expr[]> {
    const plain = { ...site, hash: undefined };
    const { closed } = (await evaluation.resolve(plain)) as ExprOf<"Embed">;
    const hash = await evaluation.hash(closed, { store: true });
    return cacheOnly
      ? [{ kind: "Import", target: { kind: "missing" }, mode: "Code", hash }, plain]
      : [{ ...site, hash }];
  }

  async function frozenAlternatives(operands: readonly Expr[]): Promise<Expr[]> {
    const result: Expr[] = [];
    for (const operand of operands) {
      if (!isFreezable(operand)) {
        if (!isImport(operand)) await visit(operand);
        result.push(operand);
        continue;
      }
      const before = result.at(-1);
      const wasCached = before?.kind === "Import" && before.target.kind === "missing" && before.hash !== undefined;
      try {
        const parts = await frozen(operand, cache || wasCached);
        result.splice(wasCached ? -1 : result.length, 1, ...parts);
      } catch (error) {
        if (!(error instanceof AbsentImport) || operands.length === 1) throw error;
        result.push(operand);
      }
    }
    return result;
  }

  async function visit(expr: Expr): Promise<void> {
    for (const site of importSites(expr)) {
      const operands = await frozenAlternatives(site.kind === "Import" ? [site] : site.operands);
      const { start, end } = site;
      replacements.set(
        site,
        operands.length > 1 ? { kind: "Operator", operator: "?", operands, start, end } : (operands[0] as Expr),
      );
    }
  }

  const replace = (expr: Expr): Expr =>
    rewrite(expr, (rewritten, original) => {
      const replacement = replacements.get(original);
      if (replacement?.kind !== "Operator") return replacement ?? rewritten;
      return {
        ...replacement,
        operands: replacement.operands.map((each) => (each.kind === "Import" ? each : replace(each))),
      };
    });

  await visit(root);
  return replace(root);
}
