import { LetBlock, lookUp, type Scope, withParameter } from "../evaluate/scope.ts";
import { childrenOf } from "../syntax/children.ts";
import type { Binding, Expr, ExprOf } from "../syntax/expression.ts";
import { rewrite } from "./rewrite.ts";

/** Finds the bindings that nothing needs, and the expression without them. One that asserts something is needed. */
export function withoutUnusedBindings(root: Expr): { expression: Expr; unused: Binding[] } {
  const used = new Set<Binding>();
  const unused = new Set<Binding>();
  /** For each `x@n`, the bindings of `x` that it reaches past. */
  const skipped = new Map<Expr, (Binding | undefined)[]>();

  function visitVariable(expr: ExprOf<"Variable">, scope: Scope): void {
    const reached: (Binding | undefined)[] = [];
    for (let index = 0; index <= expr.index; index++) {
      const reference = lookUp(scope, expr.name, index);
      if (reference.kind === "free") break;
      const binding = reference.kind === "binding" ? reference.block.bindings[reference.slot] : undefined;
      if (index < expr.index) reached.push(binding);
      else if (binding) used.add(binding);
    }
    if (reached.length > 0) skipped.set(expr, reached);
  }

  function visitLet({ bindings, body }: ExprOf<"Let">, scope: Scope): void {
    const block = new LetBlock(scope, bindings);
    visit(body, block.scopeAt());
    // Backwards, so that what only an unused binding uses is unused too.
    for (const [slot, binding] of [...bindings.entries()].reverse()) {
      if (!used.has(binding) && !asserts(binding.value)) unused.add(binding);
      else for (const part of [binding.type, binding.value]) if (part) visit(part, block.scopeAt(slot));
    }
  }

  function visit(expr: Expr, scope: Scope): void {
    if (expr.kind === "Variable") visitVariable(expr, scope);
    else if (expr.kind === "Let") visitLet(expr, scope);
    else if (expr.kind === "Lambda" || expr.kind === "Pi") {
      visit(expr.domain, scope);
      visit(expr.body, withParameter(scope, expr.name));
    } else for (const child of childrenOf(expr)) visit(child, scope);
  }

  visit(root, undefined);
  const expression = rewrite(root, (expr, original) => {
    if (expr.kind === "Variable") {
      return {
        ...expr,
        index: expr.index - (skipped.get(original) ?? []).filter((each) => each && unused.has(each)).length,
      };
    }
    if (expr.kind !== "Let" || original.kind !== "Let") return expr;
    const bindings = expr.bindings.filter((_, slot) => !unused.has(original.bindings[slot] as Binding));
    return bindings.length > 0 ? { ...expr, bindings } : expr.body;
  });
  return { expression, unused: [...unused].sort((a, b) => (a.start ?? 0) - (b.start ?? 0)) };
}

function asserts(expr: Expr): boolean {
  return expr.kind === "Assert" || childrenOf(expr).some(asserts);
}
