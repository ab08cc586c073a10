import type { Binding, Expr, ExprOf } from "../syntax/expression.ts";
import { showLabel, showVariableName } from "../syntax/names.ts";
import {
  align,
  concat,
  type Doc,
  either,
  FORCE_BREAK,
  group,
  HARD_LINE,
  hanging,
  indent,
  LINE,
  SOFT_LINE,
  sequence,
} from "./document.ts";
import type { Printer } from "./printer-parts.ts";

// The forms that reach as far to the right as they can.

export function printFunction(printer: Printer, first: ExprOf<"Lambda" | "Pi">): Doc {
  const arrow = printer.ascii ? " ->" : " →";
  const heads: Doc[] = [];
  let rest: Expr = first;
  for (; (rest.kind === "Lambda" || rest.kind === "Pi") && rest.kind === first.kind; rest = rest.body) {
    heads.push(rest === first ? "" : LINE, printer.comments.before(rest.start), printParameter(printer, rest), arrow);
  }
  return group(sequence(heads), indent(2, LINE, printer.expression(rest)));
}

function printParameter(printer: Printer, { kind, name, domain }: ExprOf<"Lambda" | "Pi">): Doc {
  if (kind === "Pi" && name === "_") return printer.operation(domain);
  const symbol = kind === "Lambda" ? (printer.ascii ? "\\" : "λ") : printer.ascii ? "forall " : "∀";
  const space = either("", " ");
  const typed = align("(", space, showVariableName(name), LINE, ": ", printer.expression(domain), SOFT_LINE, ")");
  return group(symbol, symbol.length === 1 ? space : "", typed);
}

export function printLet(printer: Printer, { bindings, body }: ExprOf<"Let">): Doc {
  const gap = either(" ", concat(HARD_LINE, HARD_LINE));
  const { comments } = printer;
  const parts: Doc[] = [];
  for (const binding of bindings) {
    parts.push(comments.before(printer.keywordBefore("let", binding.start)), printBinding(printer, binding));
    parts.push(comments.trailing(binding.value.end), gap);
  }
  parts.push(comments.before(printer.keywordBefore("in", body.start)), either("in ", "in  "), printer.expression(body));
  return group(sequence(parts), bindings.length > 1 && !printer.oneLine ? FORCE_BREAK : "");
}

function printBinding(printer: Printer, { name, type, value, start }: Binding): Doc {
  const head = concat(printer.comments.before(start), showVariableName(name));
  if (!type) return concat("let ", align(head, " =", hanging(indent(2, LINE, printer.expression(value)))));
  const annotation = concat(LINE, ": ", printer.expression(type));
  return concat(
    "let ",
    group(head, annotation, LINE, "= ", printer.expression(value), printer.oneLine ? "" : FORCE_BREAK),
  );
}

export function printIf(printer: Printer, first: ExprOf<"If">): Doc {
  const parts: Doc[] = [];
  let rest: Expr = first;
  for (; rest.kind === "If"; rest = rest.whenFalse) {
    parts.push(rest === first ? either("if ", "if    ") : "if ", printer.expression(rest.condition));
    parts.push(LINE, either("then ", "then  "), printer.expression(rest.whenTrue), LINE, either("else ", "else  "));
  }
  return group(sequence(parts), printer.expression(rest));
}

export function printWith(printer: Printer, { record, updates }: ExprOf<"With">): Doc {
  const subject = printer.operand(record);
  const clauses = updates.map(({ path, value, start }) => {
    const comments = printer.comments.before(start);
    const key = path.map((step) => (step === null ? "?" : showLabel(step))).join(".");
    return concat(LINE, comments, group("with ", key, " =", indent(2, LINE, printer.operation(value))));
  });
  return group(subject, indent(2, sequence(clauses)));
}

export function annotated(printer: Printer, subject: Doc, type: Expr): Doc {
  return group(either("", "  "), subject, LINE, ": ", printer.expression(type));
}
