import type { Span } from "../errors/source.ts";
import { quote } from "../evaluate/quote.ts";
import type { Value } from "../evaluate/value.ts";
import { print } from "../print/printer.ts";
import { summarise } from "../print/summary.ts";
import { showLabel } from "../syntax/names.ts";
import { type CheckedText, tryBriefly } from "./checked-text.ts";
import { narrowestAt, parameterRange, rangeOf } from "./ranges.ts";
import type { Hover } from "./results.ts";

const MOST_LINES = 40;

interface Subject extends Span {
  readonly name?: string | undefined;
  readonly type: Value | undefined;
}

export function hoverAt(checked: CheckedText, offset: number): Hover | undefined {
  const subject = narrowestAt(subjectsOf(checked), offset);
  if (!subject?.type || subject.type.kind === "Untyped") return undefined;
  const { name, type } = subject;
  const whole = tryBriefly(() => print(quote(type), { ascii: true }));
  const shown = whole && whole.split("\n").length <= MOST_LINES ? whole : (tryBriefly(() => summarise(type)) ?? "…");
  const separator = shown.includes("\n") ? " :\n" : " : ";
  const code = checked.evaluation.redact(name === undefined ? shown : showLabel(name) + separator + shown);
  return { ...rangeOf(subject), markdown: `\`\`\`dhall\n${code}\n\`\`\`` };
}

/** Every expression, and every name that one introduces. */
function* subjectsOf({ checker: { contexts, types }, evaluation }: CheckedText): Iterable<Subject> {
  for (const expr of contexts.keys()) {
    const { start, end } = expr;
    if (expr.kind === "Let") {
      for (const binding of expr.bindings) yield { ...rangeOf(binding), name: binding.name, type: types.get(binding) };
    } else if (expr.kind === "Record") {
      for (const field of expr.fields) yield { ...rangeOf(field), name: field.label, type: types.get(field.value) };
    } else if (expr.kind === "Lambda" || expr.kind === "Pi") {
      const scope = contexts.get(expr.body)?.scope;
      const type = scope?.kind === "parameter" ? scope.type : undefined;
      yield { ...parameterRange(expr, evaluation.source.text), name: expr.name, type };
    }
    const name = expr.kind === "Variable" ? expr.name : expr.kind === "Select" ? expr.label : undefined;
    // Between the parts of a `let` are only its keywords and comments.
    yield { start, end, name, type: expr.kind === "Let" ? undefined : types.get(expr) };
  }
}
