import { TYPES } from "../evaluate/constructors.ts";
import { entriesOf, fieldOf } from "../evaluate/fields.ts";
import { lookUp, namesIn, type Scope } from "../evaluate/scope.ts";
import type { Value } from "../evaluate/value.ts";
import { summarise } from "../print/summary.ts";
import type { Expr } from "../syntax/expression.ts";
import { BUILTIN_NAMES, KEYWORDS, showLabel, showVariableName } from "../syntax/names.ts";
import { valueIn } from "../typecheck/context.ts";
import { type CheckedText, tryBriefly } from "./checked-text.ts";
import { expectedType } from "./expected-type.ts";
import type { Completion } from "./results.ts";

type Offer = Pick<Completion, "label" | "kind" | "detail">;

/** What can stand for the name that `isMarked` picks out. */
export function completeName(
  { checker, evaluation }: CheckedText,
  isMarked: (name: string | null) => boolean,
): Offer[] {
  const { contexts, types } = checker;

  function offer(label: string, kind: Offer["kind"], type: Value | undefined): Offer {
    const detail = type && type.kind !== "Untyped" ? tryBriefly(() => summarise(type, 1)) : undefined;
    return { label, kind, detail: detail && evaluation.redact(detail) };
  }

  function members(type: Value | undefined, taken: readonly string[] = []): Offer[] {
    if (type?.kind !== "RecordType" && type?.kind !== "UnionType") return [];
    const kind = type.kind === "RecordType" ? "field" : "alternative";
    const free = entriesOf(type).filter(([label]) => !taken.includes(label));
    return free.map(([label, member]) => offer(showLabel(label), kind, member));
  }

  function names(scope: Scope): Offer[] {
    return [
      ...Array.from(new Set(namesIn(scope)), (name) =>
        offer(showVariableName(name), "variable", typeOfName(name, scope)),
      ),
      ...[...BUILTIN_NAMES, "True", "False"].map((name) => offer(name, "builtin", undefined)),
      ...Array.from(KEYWORDS, (word) => offer(word, "keyword", undefined)),
    ];
  }

  const expected = (expr: Expr): Value | undefined => tryBriefly(() => expectedType(expr, checker));

  // A record comes before its values, so in `{ name }` the name counts as a field.
  for (const [expr, context] of contexts) {
    if (expr.kind === "Variable" && isMarked(expr.name)) return names(context.scope);
    if (expr.kind === "Select" && isMarked(expr.label)) {
      const type = types.get(expr.record);
      if (type !== TYPES.Type && type !== TYPES.Kind) return type?.kind === "RecordType" ? members(type) : [];
      const union = valueIn(context, expr.record);
      return union.kind === "UnionType" ? members(union) : [];
    }
    if (expr.kind === "Project" && expr.labels.some(isMarked)) return members(types.get(expr.record), expr.labels);
    if (expr.kind === "Record" && expr.fields.some(({ label }) => isMarked(label))) {
      const wanted = expected(expr);
      return wanted
        ? members(
            wanted,
            expr.fields.map(({ label }) => label),
          )
        : names(context.scope);
    }
    const path = expr.kind === "With" ? expr.updates.find((update) => update.path.some(isMarked))?.path : undefined;
    if (expr.kind === "With" && path) {
      let type = types.get(expr.record);
      for (const step of path.slice(0, path.findIndex(isMarked))) {
        type = step !== null && type?.kind === "RecordType" ? fieldOf(type, step) : undefined;
      }
      return members(type);
    }
  }
  return [];
}

function typeOfName(name: string, scope: Scope): Value | undefined {
  const reference = lookUp(scope, name, 0);
  if (reference.kind === "free") return undefined;
  return reference.kind === "binding" ? reference.block.types[reference.slot] : reference.parameter.type;
}
