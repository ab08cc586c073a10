import { didYouMean } from "../errors/suggest.ts";
import { argumentOf, constant, TYPES } from "../evaluate/constructors.ts";
import { EMPTY_ENV } from "../evaluate/environment.ts";
import { equivalent } from "../evaluate/equivalent.ts";
import { spend } from "../evaluate/machine.ts";
import { LetBlock, lookUp, namesIn } from "../evaluate/scope.ts";
import type { Value } from "../evaluate/value.ts";
import { openBlock } from "../evaluate/variables.ts";
import type { Expr, ExprOf } from "../syntax/expression.ts";
import { BUILTIN_NAMES } from "../syntax/names.ts";
import { builtinType } from "./builtin-types.ts";
import { type Context, infer, valueIn } from "./context.ts";
import { describeDifferences, differences } from "./differences.ts";
import { check, fail, requireType } from "./faults.ts";
import { inferApplication, inferLambda, inferPi } from "./functions.ts";
import { inferOperator } from "./operators.ts";
import { inferCompletion, inferToMap, inferWith } from "./record-updates.ts";
import { inferFieldTypes, inferProjection, inferRecord, inferSelection } from "./records.ts";
import { alternativesOf, inferMerge } from "./unions.ts";
import { checkedType, requireBelowSort, requireTerm } from "./universes.ts";

export const EMPTY_CONTEXT: Context = { scope: undefined, env: EMPTY_ENV, rules: inferByForm };

/** Picks the typing rule for an expression's form. */
export function inferByForm(expr: Expr, context: Context): Value {
  spend(1);
  switch (expr.kind) {
    case "Variable":
      return inferVariable(expr, context);
    case "Builtin":
      return expr.name === "Sort" ? fail("Sort has no type", expr) : builtinType(expr.name);
    case "Embed":
      return expr.closed.type;
    case "Lambda":
      return inferLambda(expr, context);
    case "Pi":
      return inferPi(expr, context);
    case "Apply":
      return inferApplication(expr, context);
    case "Let":
      return inferLet(expr, context);
    case "Annotation":
      return inferAnnotated(expr.value, expr.type, context);
    case "Assert":
      return inferAssertion(expr, context);
    case "If":
      return inferIf(expr, context);
    case "Operator":
      return inferOperator(expr, context);
    case "Text":
      for (const part of expr.parts) check(part, TYPES.Text, "only Text can be interpolated", context);
      return TYPES.Text;
    case "EmptyList": {
      const type = checkedType(expr.type, context);
      return argumentOf("List", type)
        ? type
        : fail("an empty list needs a list type, as in `[] : List Text`", expr.type);
    }
    case "List":
      return inferList(expr, context);
    case "Some":
      return constant("Optional", requireTerm(infer(expr.value, context), "`Some`", expr.value, context));
    case "Record":
      return inferRecord(expr, context);
    case "RecordType":
    case "UnionType":
      return inferFieldTypes(expr, context);
    case "Select":
      return inferSelection(expr, context);
    case "Project":
    case "ProjectByType":
      return inferProjection(expr, context);
    case "Complete":
      return inferCompletion(expr, context);
    case "With":
      return inferWith(expr, context);
    case "ToMap":
      return inferToMap(expr, context);
    case "Merge":
      return inferMerge(expr, context);
    case "ShowConstructor":
      alternativesOf(expr.value, context);
      return TYPES.Text;
    case "Import":
      return fail("an import is not allowed here", expr);
    default:
      return TYPES[expr.kind];
  }
}

function inferVariable(expr: ExprOf<"Variable">, { scope }: Context): Value {
  const reference = lookUp(scope, expr.name, expr.index);
  if (reference.kind === "free") {
    const hint = didYouMean(expr.name, [...namesIn(scope), ...BUILTIN_NAMES, "True", "False"]);
    fail(`unknown variable \`${expr.name}${expr.index > 0 ? `@${expr.index}` : ""}\``, expr, hint);
  }
  const type = (
    reference.kind === "binding" ? reference.block.types[reference.slot] : reference.parameter.type
  ) as Value;
  return type.kind === "Untyped" ? fail(type.reason, expr) : type;
}

function inferLet({ bindings, body }: ExprOf<"Let">, context: Context): Value {
  const block = new LetBlock(context.scope, bindings);
  const env = openBlock(context.env, block);
  for (const [slot, { type, value }] of bindings.entries()) {
    const inner = { ...context, scope: block.scopeAt(slot), env };
    block.types.push(type ? inferAnnotated(value, type, inner) : infer(value, inner));
  }
  return infer(body, { ...context, scope: block.scopeAt(), env });
}

function inferAnnotated(value: Expr, annotation: Expr, context: Context): Value {
  const isSort = annotation.kind === "Builtin" && annotation.name === "Sort";
  const expected = isSort ? TYPES.Sort : checkedType(annotation, context);
  const actual = infer(value, context);
  requireType(expected, actual, value, "this does not match its annotation", context.scope);
  return actual;
}

function inferIf({ condition, whenTrue, whenFalse }: ExprOf<"If">, context: Context): Value {
  check(condition, TYPES.Bool, "the condition of an `if` must be a Bool", context);
  const type = requireBelowSort(infer(whenTrue, context), whenTrue);
  check(whenFalse, type, "the branches of an `if` must have one type", context);
  return type;
}

function inferList({ items }: ExprOf<"List">, context: Context): Value {
  const first = items[0] as Expr;
  const type = requireTerm(infer(first, context), "a list", first, context);
  for (let index = 1; index < items.length; index++) {
    check(items[index] as Expr, type, "this item does not have the type of the list's first", context);
  }
  return constant("List", type);
}

function inferAssertion(expr: ExprOf<"Assert">, context: Context): Value {
  const claim = infer(expr.type, context) === TYPES.Type ? valueIn(context, expr.type) : undefined;
  if (claim?.kind !== "Stuck" || claim.form !== "===") fail("an assertion needs the form `a === b`", expr.type);
  const [left, right] = claim.parts as [Value, Value];
  if (equivalent(left, right)) return claim;
  fail(["this assertion is false", ...describeDifferences(differences(left, right, 20).slice(0, 20))].join("\n"), expr);
}
