import { natural, stuck } from "./constructors.ts";
import { equivalent } from "./equivalent.ts";
import { spend } from "./machine.ts";
import type { Value } from "./value.ts";

const HUGE = 1n << 1024n;

/** Work on a huge number is charged by its length, or repeated squaring would fill the memory in a few steps. */
export function chargeForDigits<N extends number | bigint>(value: N, stepsPerDigit = 1): N {
  if (typeof value === "bigint" && (value > HUGE || value < -HUGE))
    spend(Math.ceil(value.toString(16).length * stepsPerDigit));
  return value;
}

function is(value: Value, literal: number): boolean {
  return value.kind === "Natural" && value.value === literal;
}

export function add(left: Value, right: Value): Value {
  if (left.kind === "Natural" && right.kind === "Natural") {
    const a = left.value;
    const b = right.value;
    if (typeof a === "number" && typeof b === "number" && a + b <= Number.MAX_SAFE_INTEGER)
      return { kind: "Natural", value: a + b };
    return natural(chargeForDigits(BigInt(a) + BigInt(b), 1 / 16));
  }
  return is(left, 0) ? right : is(right, 0) ? left : stuck("+", [left, right]);
}

export function multiply(left: Value, right: Value): Value {
  if (left.kind === "Natural" && right.kind === "Natural") {
    const a = left.value;
    const b = right.value;
    if (typeof a === "number" && typeof b === "number" && a * b <= Number.MAX_SAFE_INTEGER)
      return { kind: "Natural", value: a * b };
    return natural(chargeForDigits(BigInt(a) * BigInt(b), typeof a === "number" || typeof b === "number" ? 1 / 16 : 4));
  }
  if (is(left, 0) || is(right, 1)) return left;
  return is(right, 0) || is(left, 1) ? right : stuck("*", [left, right]);
}

export function subtract(amount: Value, from: Value): Value | null {
  if (amount.kind === "Natural" && from.kind === "Natural") {
    const a = amount.value;
    const b = from.value;
    if (a >= b) return natural(0);
    return natural(
      typeof a === "number" && typeof b === "number" ? b - a : chargeForDigits(BigInt(b) - BigInt(a), 1 / 16),
    );
  }
  if (is(amount, 0) || is(from, 0)) return from;
  return equivalent(amount, from) ? natural(0) : null;
}
