import type { Expr } from "./expression.ts";

/** A copy with each direct subexpression replaced, in the order of the source. */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  const changeValue = <T extends { value: Expr }>(entry: T): T => ({ ...entry, value: change(entry.value) });
  switch (expr.kind) {
    case "Lambda":
    case "Pi":
      return { ...expr, domain: change(expr.domain), body: change(expr.body) };
    case "Apply":
      return { ...expr, callee: change(expr.callee), args: expr.args.map((arg) => change(arg)) };
    case "Let": {
      const bindings = expr.bindings.map((each) => changeValue({ ...each, type: each.type && change(each.type) }));
      return { ...expr, bindings, body: change(expr.body) };
    }
    case "Annotation":
      return { ...expr, value: change(expr.value), type: change(expr.type) };
    case "Assert":
    case "EmptyList":
      return { ...expr, type: change(expr.type) };
    case "If": {
      const condition = change(expr.condition);
      return { ...expr, condition, whenTrue: change(expr.whenTrue), whenFalse: change(expr.whenFalse) };
    }
    case "Operator":
      return { ...expr, operands: expr.operands.map((operand) => change(operand)) };
    case "Text":
      return expr.parts.length === 0 ? expr : { ...expr, parts: expr.parts.map((part) => change(part)) };
    case "List":
      return { ...expr, items: expr.items.map((item) => change(item)) };
    case "Some":
    case "ShowConstructor":
      return changeValue(expr);
    case "RecordType":
    case "Record":
      return { kind: expr.kind, fields: expr.fields.map(changeValue), start: expr.start, end: expr.end };
    case "UnionType":
      return { ...expr, fields: expr.fields.map((field) => ({ ...field, value: field.value && change(field.value) })) };
    case "Select":
    case "Project":
      return { ...expr, record: change(expr.record) };
    case "ProjectByType":
      return { ...expr, record: change(expr.record), type: change(expr.type) };
    case "Complete":
      return { ...expr, schema: change(expr.schema), record: change(expr.record) };
    case "With":
      return { ...expr, record: change(expr.record), updates: expr.updates.map(changeValue) };
    case "Merge":
      return {
        ...expr,
        handlers: change(expr.handlers),
        union: change(expr.union),
        type: expr.type && change(expr.type),
      };
    case "ToMap":
      return { ...expr, record: change(expr.record), type: expr.type && change(expr.type) };
    case "Import":
      if (expr.target.kind !== "remote" || !expr.target.headers) return expr;
      return { ...expr, target: { ...expr.target, headers: change(expr.target.headers) } };
    default:
      return expr;
  }
}

export function childrenOf(expr: Expr): Expr[] {
  const children: Expr[] = [];
  mapChildren(expr, (child) => {
    children.push(child);
    return child;
  });
  return children;
}
