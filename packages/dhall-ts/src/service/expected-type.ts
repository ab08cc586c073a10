import { argumentOf } from "../evaluate/constructors.ts";
import { fieldOf } from "../evaluate/fields.ts";
import type { Value } from "../evaluate/value.ts";
import { childrenOf } from "../syntax/children.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { infer, valueIn } from "../typecheck/context.ts";
import type { LenientChecker } from "./lenient-checker.ts";

/** The type that an expression's surroundings ask of it. For the handlers of a `merge`, the union that they handle. */
export function expectedType(expr: Expr, checker: LenientChecker): Value | undefined {
  const { contexts, types } = checker;
  // The last, since the annotation of a binding is reached after its `let`.
  const parent = [...contexts.keys()].findLast((each) => childrenOf(each).includes(expr));
  const context = parent && contexts.get(parent);
  if (!parent || !context) return undefined;
  const around = (): Value | undefined => expectedType(parent, checker);
  switch (parent.kind) {
    case "Annotation":
      return expr === parent.value && types.has(parent.type) ? valueIn(context, parent.type) : undefined;
    case "Complete": {
      const schema = expr === parent.record && types.has(parent.schema) ? valueIn(context, parent.schema) : undefined;
      return schema?.kind === "Record" ? fieldOf(schema, "Type") : undefined;
    }
    case "Apply":
      return parameterType(parent, expr, checker);
    case "Merge":
      return expr === parent.handlers ? types.get(parent.union) : undefined;
    case "Record": {
      const [record, field] = [around(), parent.fields.find(({ value }) => value === expr)];
      return record?.kind === "RecordType" && field ? fieldOf(record, field.label) : undefined;
    }
    case "List": {
      const list = around();
      return (list && argumentOf("List", list)) ?? types.get(parent.items[0] as Expr);
    }
    case "Some": {
      const optional = around();
      return optional && argumentOf("Optional", optional);
    }
    case "Let":
      return expr === parent.body ? around() : undefined;
    case "Operator":
      return parent.operator === "//" ? (around() ?? types.get(parent.operands[0] as Expr)) : around();
    case "If":
      return around();
    default:
      return undefined;
  }
}

function parameterType(call: ExprOf<"Apply">, argument: Expr, { contexts }: LenientChecker): Value | undefined {
  const [index, context] = [call.args.indexOf(argument), contexts.get(call)];
  if (index < 0 || !context) return undefined;
  const type = infer({ kind: "Apply", callee: call.callee, args: call.args.slice(0, index) }, context);
  return type.kind === "Pi" ? type.domain : undefined;
}
