import type { Expr } from "../syntax/expression.ts";
import type { PlainArithmetic } from "./value.ts";

const itself: PlainArithmetic = (parameter) => parameter;

function sum(left: PlainArithmetic, right: PlainArithmetic): PlainArithmetic {
  return (parameter) => left(parameter) + right(parameter);
}

function product(left: PlainArithmetic, right: PlainArithmetic): PlainArithmetic {
  return (parameter) => left(parameter) * right(parameter);
}

/**
 * A function's body on JavaScript's own numbers, where it has only `+`, `*`, literals and the parameter `name`. A fold
 * over such a function allocates nothing.
 */
export function plainArithmetic(body: Expr, name: string): PlainArithmetic | undefined {
  if (body.kind === "Variable") return body.name === name && body.index === 0 ? itself : undefined;
  if (body.kind === "Natural") {
    const literal = Number(body.value);
    return () => literal;
  }
  // Each operand of a longer chain would be one more call deep.
  if (body.kind !== "Operator" || body.operands.length !== 2) return undefined;
  const combine = body.operator === "+" ? sum : body.operator === "*" ? product : undefined;
  if (!combine) return undefined;
  const [left, right] = body.operands.map((operand) => plainArithmetic(operand, name));
  return left && right && combine(left, right);
}
