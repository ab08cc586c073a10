import { DhallError } from "../errors/dhall-error.ts";
import { locate, type Source } from "../errors/source.ts";
import { LetBlock } from "../evaluate/scope.ts";
import type { Value } from "../evaluate/value.ts";
import { openBlock } from "../evaluate/variables.ts";
import { childrenOf } from "../syntax/children.ts";
import type { Binding, Expr, ExprOf } from "../syntax/expression.ts";
import { bind, type Context, infer } from "../typecheck/context.ts";
import { fail } from "../typecheck/faults.ts";
import { inferByForm } from "../typecheck/infer.ts";

const FOLLOW_ON = "this depends on something that has a fault";
const MOST_ERRORS = 100;

/** The type of a name or an import that has a fault. A use of it fails too, so nothing ill-typed is ever evaluated. */
export const FAULTY: Value = { kind: "Untyped", reason: FOLLOW_ON };

/** Checks types, goes on after a fault, and keeps what it learns about each expression. */
export class LenientChecker {
  readonly errors = new Set<DhallError>();
  /** For every expression that was reached, what is in scope of it. */
  readonly contexts = new Map<Expr, Context>();
  /** For every expression and binding that has no fault, its type. */
  readonly types = new Map<Expr | Binding, Value>();
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  check(root: Expr, outer: Context): void {
    this.#attempt(root, { ...outer, rules: (expr, context) => this.#infer(expr, context) });
  }

  #attempt(expr: Expr, context: Context): Value {
    try {
      return infer(expr, context);
    } catch (error) {
      if (!isTypeError(error)) throw error;
      if (error.message !== FOLLOW_ON && this.errors.size < MOST_ERRORS) this.errors.add(error);
      return FAULTY;
    }
  }

  #infer(expr: Expr, context: Context): Value {
    // Syntax with no place is a type that the checker wrote out for itself.
    if (expr.start === undefined) return inferByForm(expr, context);
    this.contexts.set(expr, context);
    try {
      const type = expr.kind === "Let" ? this.#inferLet(expr, context) : inferByForm(expr, context);
      if (type === FAULTY) fail(FOLLOW_ON, expr);
      this.types.set(expr, type);
      return type;
    } catch (error) {
      if (!isTypeError(error)) throw error;
      if (error.message !== FOLLOW_ON) this.#place(error, expr);
      this.#checkOtherParts(expr, context);
      throw error;
    }
  }

  #place(error: DhallError, expr: Expr): void {
    DhallError.place(error, this.#source, expr);
    // A value that does not fit here is blamed where it is written, which may be in an import.
    const isElsewhere = error.location?.file !== this.#source.name && error.importChain.length === 0;
    if (isElsewhere) error.importChain.push(locate(this.#source, expr));
  }

  #inferLet({ bindings, body }: ExprOf<"Let">, context: Context): Value {
    const block = new LetBlock(context.scope, bindings);
    const env = openBlock(context.env, block);
    for (const [slot, binding] of bindings.entries()) {
      const { value, type } = binding;
      const annotated: Expr = type ? { kind: "Annotation", value, type, start: value.start, end: value.end } : value;
      const inferred = this.#attempt(annotated, { ...context, scope: block.scopeAt(slot), env });
      block.types.push(inferred);
      if (inferred !== FAULTY) this.types.set(binding, inferred);
    }
    return infer(body, { ...context, scope: block.scopeAt(), env });
  }

  /** A rule stops at its first fault. The parts that it did not reach are checked each on its own. */
  #checkOtherParts(expr: Expr, context: Context): void {
    if (expr.kind === "Let") return;
    const isFunction = expr.kind === "Lambda" || expr.kind === "Pi";
    for (const child of childrenOf(expr)) {
      if (this.contexts.has(child) || child.kind === "Builtin") continue;
      this.#attempt(child, isFunction && child === expr.body ? bind(context, expr.name, FAULTY, FAULTY) : context);
    }
  }
}

function isTypeError(error: unknown): error is DhallError {
  return error instanceof DhallError && error.kind === "type";
}
