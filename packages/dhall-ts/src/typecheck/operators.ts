import type { Span } from "../errors/source.ts";
import { argumentOf, TYPES } from "../evaluate/constructors.ts";
import { rightmost, unite } from "../evaluate/records.ts";
import type { Fields, Value } from "../evaluate/value.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { type Context, infer, valueIn } from "./context.ts";
import { check, fail, requireType, wrongKind } from "./faults.ts";
import { recordType } from "./records.ts";
import { higher, inferUniverse, requireTerm } from "./universes.ts";

export function inferOperator(expr: ExprOf<"Operator">, context: Context): Value {
  const { operator, operands } = expr;
  const [first, ...rest] = operands as [Expr, ...Expr[]];
  switch (operator) {
    case "#": {
      const type = infer(first, context);
      if (!argumentOf("List", type))
        wrongKind("a list", type, first, type === TYPES.Text ? "`++` joins text" : undefined);
      for (const operand of rest) check(operand, type, "`#` needs lists of one type", context);
      return type;
    }
    case "//":
    case "/\\": {
      const fieldsOf = (operand: Expr): Fields => {
        const type = infer(operand, context);
        if (type.kind === "RecordType") return type;
        return expr.repeated ? givenTwice(expr.repeated.label, expr.repeated) : wrongKind("a record", type, operand);
      };
      let fields = fieldsOf(first);
      for (const operand of rest) {
        const next = fieldsOf(operand);
        fields = operator === "//" ? unite(fields, next, rightmost) : combineFields(fields, next, operand);
      }
      return recordType(fields);
    }
    case "//\\\\":
      return inferTypeCombination(operands, context);
    case "===": {
      const type = requireTerm(infer(first, context), "`===`", first, context);
      if (rest.length > 1) fail("`===` compares two values, and cannot be chained", expr);
      check(rest[0] as Expr, type, "the sides of `===` must have one type", context);
      return TYPES.Type;
    }
    case "?":
      return fail("an import alternative is not allowed here", expr);
    default: {
      const type = operator === "++" ? TYPES.Text : operator === "+" || operator === "*" ? TYPES.Natural : TYPES.Bool;
      const problem = `\`${operator}\` works on ${type.name} only`;
      for (const operand of operands) requireType(type, infer(operand, context), operand, problem);
      return type;
    }
  }
}

function combineFields(left: Fields, right: Fields, span: Span, prefix = ""): Fields {
  return unite(left, right, (a, b, label) => {
    if (a.kind === "RecordType" && b.kind === "RecordType")
      return recordType(combineFields(a, b, span, `${prefix}${label}.`));
    return givenTwice(prefix + label, span);
  });
}

function givenTwice(label: string, span: Span): never {
  fail(`the field \`${label}\` is given twice`, span, "only records merge; to replace a field, use `//` or `with`");
}

function inferTypeCombination(operands: readonly Expr[], context: Context): Value {
  let universe: Value = TYPES.Type;
  let fields: Fields = { labels: [], values: [] };
  for (const operand of operands) {
    universe = higher(universe, inferUniverse(operand, context));
    const type = valueIn(context, operand);
    if (type.kind !== "RecordType") fail("`//\\\\` works on record types only", operand);
    fields = combineFields(fields, type, operand);
  }
  return universe;
}
