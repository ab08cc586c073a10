import type { Operator } from "../syntax/names.ts";
import { add, multiply } from "./arithmetic.ts";
import { FALSE, stuck, TRUE } from "./constructors.ts";
import { equivalent } from "./equivalent.ts";
import { append } from "./lists.ts";
import { combine, combineTypes, prefer } from "./records.ts";
import { both, chain, type Step, withOperand } from "./sequencing.ts";
import { appendText } from "./text.ts";
import type { Code, Value } from "./value.ts";

type Combine = (left: Value, right: Value) => Value;

/** `||` or `&&`: `neutral` leaves the other operand as it is, and the other literal decides alone. */
function connective(operator: Operator, neutral: Value): Combine {
  return (left, right) => {
    if (left === neutral || right.kind === "Bool") return right === neutral ? left : right;
    return equivalent(left, right) ? left : stuck(operator, [left, right]);
  };
}

/** `==` or `!=`: `neutral` leaves the other operand as it is, and is also the result for equal operands. */
function comparison(operator: Operator, neutral: Value): Combine {
  return (left, right) => {
    if (left === neutral) return right;
    if (right === neutral) return left;
    return equivalent(left, right) ? neutral : stuck(operator, [left, right]);
  };
}

function ruleOf(operator: Operator): Combine {
  switch (operator) {
    case "||":
      return connective(operator, FALSE);
    case "&&":
      return connective(operator, TRUE);
    case "==":
      return comparison(operator, TRUE);
    case "!=":
      return comparison(operator, FALSE);
    case "+":
      return add;
    case "*":
      return multiply;
    case "++":
      return appendText;
    case "#":
      return append;
    case "/\\":
      return combine;
    case "//":
      return prefer;
    case "//\\\\":
      return combineTypes;
    case "===":
    case "?":
      return (left, right) => stuck(operator, [left, right]);
  }
}

/** The code of `a + b + c`, for any one operator. */
export function operation(operator: Operator, operands: readonly Code[]): Code {
  const [first, ...rest] = operands as [Code, ...Code[]];
  const mayStopEarly = operator === "||" || operator === "&&";
  if (rest.length === 1 && !mayStopEarly) return both(first, rest[0] as Code, ruleOf(operator));
  return chain(
    first,
    rest.map((operand) => operatorStep(operator, operand)),
  );
}

function operatorStep(operator: Operator, operand: Code): Step {
  const step = withOperand(operand, ruleOf(operator));
  const decisive = operator === "||" ? TRUE : operator === "&&" ? FALSE : undefined;
  return decisive ? (left, env) => (left === decisive ? left : step(left, env)) : step;
}

/** An `if` whose condition is not yet known. */
export function chooseAbstractly(condition: Value, whenTrue: Value, whenFalse: Value): Value {
  if (whenTrue === TRUE && whenFalse === FALSE) return condition;
  return equivalent(whenTrue, whenFalse) ? whenTrue : stuck("if", [condition, whenTrue, whenFalse]);
}
