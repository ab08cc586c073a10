import { TYPES } from "../evaluate/constructors.ts";
import { fieldOf, indexOfLabel } from "../evaluate/fields.ts";
import type { Fields, Value } from "../evaluate/value.ts";
import { type Expr, type ExprOf, type Field, sortedByLabel } from "../syntax/expression.ts";
import { type Context, infer, valueIn } from "./context.ts";
import { fail, noSuchField, requireType, wrongKind } from "./faults.ts";
import { checkedType, higher, inferUniverse, requireBelowSort } from "./universes.ts";

export function recordType({ labels, values }: Fields): Value {
  return { kind: "RecordType", labels, values };
}

export function fieldTypesOf(record: Expr, context: Context): Fields {
  const type = infer(record, context);
  return type.kind === "RecordType" ? type : wrongKind("a record", type, record);
}

function distinctFields<F extends Field<Expr | undefined>>(fields: readonly F[]): readonly F[] {
  const sorted = sortedByLabel(fields);
  const repeated = sorted.find(({ label }, index) => index > 0 && label === sorted[index - 1]?.label);
  return repeated ? fail(`\`${repeated.label}\` is given twice`, repeated) : sorted;
}

export function inferRecord({ fields }: ExprOf<"Record">, context: Context): Value {
  const labels: string[] = [];
  const values: Value[] = [];
  for (const { label, value } of distinctFields(fields)) {
    labels.push(label);
    values.push(requireBelowSort(infer(value, context), value));
  }
  return { kind: "RecordType", labels, values };
}

export function inferFieldTypes({ fields }: ExprOf<"RecordType" | "UnionType">, context: Context): Value {
  let universe: Value = TYPES.Type;
  for (const { value } of distinctFields<Field<Expr | undefined>>(fields)) {
    if (value) universe = higher(universe, inferUniverse(value, context));
  }
  return universe;
}

export function fieldType(fields: Fields, label: string, expr: Expr): Value {
  const type = fieldOf(fields, label) ?? noSuchField("this record has no field", label, fields.labels, expr);
  return type.kind === "Untyped" ? fail(type.reason, expr) : type;
}

export function inferSelection(expr: ExprOf<"Select">, context: Context): Value {
  const { record, label } = expr;
  const type = infer(record, context);
  if (type.kind === "RecordType") return fieldType(type, label, expr);
  const union =
    type === TYPES.Type || type === TYPES.Kind || type === TYPES.Sort ? valueIn(context, record) : undefined;
  if (union?.kind !== "UnionType") wrongKind("a record or a union type before the dot", type, record);
  if (indexOfLabel(union, label) < 0) noSuchField("this union has no alternative", label, union.labels, expr);
  const domain = fieldOf(union, label);
  return domain ? { kind: "Pi", name: label, domain, codomain: () => union } : union;
}

export function inferProjection(expr: ExprOf<"Project" | "ProjectByType">, context: Context): Value {
  const fields = fieldTypesOf(expr.record, context);
  const project = (labels: readonly string[]): Value =>
    recordType({ labels, values: labels.map((label) => fieldType(fields, label, expr)) });
  if (expr.kind === "Project") {
    const labels = expr.labels.toSorted();
    const repeated = labels.find((label, index) => label === labels[index + 1]);
    return repeated === undefined ? project(labels) : fail(`\`${repeated}\` is given twice`, expr);
  }
  const wanted = checkedType(expr.type, context);
  if (wanted.kind !== "RecordType") fail("a projection needs a record type", expr.type);
  requireType(
    wanted,
    project(wanted.labels),
    expr.record,
    "these fields do not have the types asked for",
    context.scope,
  );
  return wanted;
}
