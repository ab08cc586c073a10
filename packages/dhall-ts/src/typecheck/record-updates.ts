import { DhallError } from "../errors/dhall-error.ts";
import { didYouMean } from "../errors/suggest.ts";
import { argumentOf } from "../evaluate/constructors.ts";
import { fieldOf, mapType, mapValueType } from "../evaluate/fields.ts";
import { rightmost, unite, withField } from "../evaluate/records.ts";
import type { Value } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import type { Expr, ExprOf, Update } from "../syntax/expression.ts";
import { type Context, infer, valueIn } from "./context.ts";
import { fail, requireType, wrongKind } from "./faults.ts";
import { fieldType, fieldTypesOf, recordType } from "./records.ts";
import { checkedType, requireBelowSort, requireTerm } from "./universes.ts";

const NO_FIELDS = recordType({ labels: [], values: [] });

/** `T::r` is `(T.default // r) : T.Type`. */
export function inferCompletion({ schema, record }: ExprOf<"Complete">, context: Context): Value {
  const parts = fieldTypesOf(schema, context);
  const defaults = fieldType(parts, "default", schema);
  if (defaults.kind !== "RecordType") wrongKind("a record as its `default`", defaults, schema);
  fieldType(parts, "Type", schema);
  const given = fieldTypesOf(record, context);
  const expected = valueIn(context, { kind: "Select", record: schema, label: "Type" });
  const actual = recordType(unite(defaults, given, rightmost));
  try {
    requireType(expected, actual, record, "this record does not match its schema", context.scope);
  } catch (error) {
    // A misspelt field that has a default is not missing, so the differences cannot suggest it.
    const known = expected.kind === "RecordType" ? expected.labels : [];
    const unknown = given.labels.find((label) => !known.includes(label));
    if (error instanceof DhallError && unknown) error.hint ??= didYouMean(unknown, known);
    throw error;
  }
  return expected;
}

export function inferWith({ record, updates }: ExprOf<"With">, context: Context): Value {
  let type = infer(record, context);
  for (const update of updates)
    type = updatedType(type, update, requireBelowSort(infer(update.value, context), update.value), 0);
  return type;
}

function updatedType(subject: Value, update: Update, valueType: Value, depth: number): Value {
  const step = update.path[depth];
  if (step === undefined) return valueType;
  if (step === null) {
    const content =
      argumentOf("Optional", subject) ?? fail(`\`?\` needs an Optional, not ${summarise(subject)}`, update);
    const changed = updatedType(content, update, valueType, depth + 1);
    requireType(content, changed, update.value, "an update through `?` cannot change the type");
    return subject;
  }
  if (subject.kind !== "RecordType")
    fail(`\`with\` needs a record to set \`${step}\` in, not ${summarise(subject)}`, update);
  return recordType(
    withField(subject, step, updatedType(fieldOf(subject, step) ?? NO_FIELDS, update, valueType, depth + 1)),
  );
}

export function inferToMap(expr: ExprOf<"ToMap">, context: Context): Value {
  const fields = fieldTypesOf(expr.record, context);
  const annotation = expr.type && checkedType(expr.type, context);
  const [first] = fields.labels;
  if (first === undefined) {
    if (annotation && mapValueType(argumentOf("List", annotation))) return annotation;
    fail(
      "`toMap` of an empty record needs its type",
      expr,
      "write `toMap {=} : List { mapKey : Text, mapValue : Text }`",
    );
  }
  const type = requireTerm(fieldType(fields, first, expr), "a map", expr.record, context);
  const uniform = recordType({ labels: fields.labels, values: fields.values.map(() => type) });
  requireType(uniform, recordType(fields), expr.record, "`toMap` needs fields of one type", context.scope);
  if (annotation) requireType(annotation, mapType(type), expr as Expr, "this does not match its annotation");
  return mapType(type);
}
