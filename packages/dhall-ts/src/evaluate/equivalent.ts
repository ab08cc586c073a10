import { showOpaque } from "../syntax/literals.ts";
import { call, domainOf } from "./apply.ts";
import { variable } from "./constructors.ts";
import { spend } from "./machine.ts";
import type { Stuck, Value } from "./value.ts";

/** Whether two values have one normal form, whatever their bound variables are called. */
export function equivalent(a: Value, b: Value): boolean {
  // Shared values make this the common case, and keep the comparison of huge imported types instant.
  if (a === b) return true;
  spend(1);
  switch (a.kind) {
    case "Builtin":
      return b.kind === a.kind && a.name === b.name && allEquivalent(a.args, b.args);
    case "Bool":
    case "Natural":
    case "Integer":
    case "Double":
    case "Text":
      // `Object.is` holds NaN equal to itself and the two zeros apart, as the standard does.
      return b.kind === a.kind && Object.is(a.value, b.value);
    case "Interpolation":
      return b.kind === a.kind && sameItems(a.texts, b.texts) && allEquivalent(a.parts, b.parts);
    case "Opaque":
      return b.kind === a.kind && showOpaque(a.literal) === showOpaque(b.literal);
    case "List":
      if (b.kind !== a.kind || a.length !== b.length) return false;
      spend(a.length);
      return allEquivalent([a.type], [b.type]) && allEquivalent(a.toArray(), b.toArray());
    case "Some":
      return b.kind === a.kind && equivalent(a.value, b.value);
    case "Record":
    case "RecordType":
    case "UnionType":
      return b.kind === a.kind && sameItems(a.labels, b.labels) && allEquivalent(a.values, b.values);
    case "Alternative":
      return b.kind === a.kind && a.label === b.label && allEquivalent([a.type, a.payload], [b.type, b.payload]);
    case "Lambda": {
      const fresh = variable(a.code.name);
      return b.kind === a.kind && equivalent(domainOf(a), domainOf(b)) && equivalent(call(a, fresh), call(b, fresh));
    }
    case "Pi": {
      const fresh = variable(a.name);
      return (
        b.kind === a.kind &&
        equivalent(a.domain, b.domain) &&
        equivalent(
          a.codomain(() => fresh),
          b.codomain(() => fresh),
        )
      );
    }
    case "Variable":
      return b.kind === a.kind && a.freeIndex !== undefined && a.freeIndex === b.freeIndex && a.name === b.name;
    case "Stuck":
      return equivalentChains(a, b);
    case "Untyped":
      return false;
  }
}

/** Operator chains nest in their first part, so that part is followed in a loop. */
function equivalentChains(first: Stuck, second: Value): boolean {
  let [a, b]: [Value, Value] = [first, second];
  for (; a.kind === "Stuck" && a !== b; [a, b] = [a.parts[0], b.parts[0]]) {
    spend(1);
    if (b.kind !== "Stuck" || a.form !== b.form || !sameItems(a.labels, b.labels)) return false;
    if (!allEquivalent(a.parts.slice(1), b.parts.slice(1))) return false;
  }
  return equivalent(a, b);
}

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => item === b[index]));
}

function allEquivalent(a: readonly (Value | undefined)[], b: readonly (Value | undefined)[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    const left = a[index];
    const right = b[index];
    if (left !== right && !(left && right && equivalent(left, right))) return false;
  }
  return true;
}
