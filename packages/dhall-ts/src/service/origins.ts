import type { Source } from "../errors/source.ts";
import { LetBlock, lookUp, type Parameter, type Scope } from "../evaluate/scope.ts";
import type { Expr, ExprOf, Field } from "../syntax/expression.ts";

/** An expression where it is written. */
export interface Written {
  readonly expr: Expr;
  readonly scope: Scope;
  /** Undefined for the analysed text. */
  readonly source: Source | undefined;
}

/** A field or an alternative where it is written. */
export interface FieldOrigin extends Omit<Written, "expr"> {
  readonly field: Field<Expr | undefined>;
}

const MOST_VISITS = 2000;

/** Follows names, imports and merges to where a field is written, without evaluating anything. */
export class FieldFinder {
  readonly #functions: ReadonlyMap<Parameter, ExprOf<"Lambda" | "Pi">>;
  #visits = 0;

  constructor(functions: ReadonlyMap<Parameter, ExprOf<"Lambda" | "Pi">>) {
    this.#functions = functions;
  }

  find(written: Written, label: string): FieldOrigin | undefined {
    const { expr, scope, source } = written;
    if (++this.#visits > MOST_VISITS) return undefined;
    if (expr.kind === "Record" || expr.kind === "RecordType" || expr.kind === "UnionType") {
      const field = expr.fields.find((each) => each.label === label);
      return field && { field, scope, source };
    }
    const update = expr.kind === "With" && expr.updates.findLast(({ path }) => path.length === 1 && path[0] === label);
    if (update) return { field: { ...update, label }, scope, source };
    for (const provider of this.#providersOf(written)) {
      const origin = this.find(provider, label);
      if (origin) return origin;
    }
    return undefined;
  }

  /** What an expression has its fields from, the one that prevails first. */
  #providersOf({ expr, scope, source }: Written): Written[] {
    const here = (...exprs: Expr[]): Written[] => exprs.map((each) => ({ expr: each, scope, source }));
    switch (expr.kind) {
      case "Variable": {
        const reference = lookUp(scope, expr.name, expr.index);
        if (reference.kind === "free") return [];
        if (reference.kind === "binding") {
          const { block, slot } = reference;
          return [{ expr: block.bindings[slot]?.value as Expr, scope: block.scopeAt(slot), source }];
        }
        // A parameter has no value yet, so its fields lead to its type.
        const domain = this.#functions.get(reference.parameter)?.domain;
        return domain ? [{ expr: domain, scope: reference.parameter.parent, source }] : [];
      }
      case "Select": {
        const origin = this.find({ expr: expr.record, scope, source }, expr.label);
        return origin?.field.value ? [{ ...origin, expr: origin.field.value }] : [];
      }
      case "Embed": {
        const { expression, source: imported } = expr.closed;
        return expression && imported ? [{ expr: expression, scope: undefined, source: imported }] : [];
      }
      case "Let":
        return [{ expr: expr.body, scope: new LetBlock(scope, expr.bindings).scopeAt(), source }];
      case "Annotation":
        return here(expr.value, expr.type);
      case "Complete":
        return here(expr.record, { kind: "Select", record: expr.schema, label: "default" });
      case "With":
      case "Project":
      case "ProjectByType":
        return here(expr.record);
      case "Operator":
        return here(...expr.operands.toReversed());
      default:
        return [];
    }
  }
}
