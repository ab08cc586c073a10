import type { Binding, Expr, Update, UpdateStep } from "../syntax/expression.ts";
import { parseOperand } from "./operand.ts";
import { parseOperators, parsePrefixed } from "./operators.ts";
import type { Scanner } from "./scanner.ts";

// Every parser starts at its first token and stops right after its last: the grammar needs to see the space between.

export function parseExpression(scanner: Scanner): Expr {
  scanner.descend();
  const start = scanner.position;
  const word = scanner.peekWord();
  let expr = parseKeywordForm(scanner, word);
  if (!expr) {
    const prefixed = parsePrefixed(scanner, word);
    const first = prefixed ?? parseOperand(scanner);
    expr =
      !prefixed && scanner.eatKeyword("with")
        ? parseWith(scanner, first, start)
        : parseArrowOrAnnotation(scanner, parseOperators(scanner, first, start), start);
  }
  scanner.ascend();
  return expr;
}

function parseKeywordForm(scanner: Scanner, word: string): Expr | undefined {
  const start = scanner.position;
  if (word === "let") return parseLet(scanner);
  if (word === "if") return parseIf(scanner);
  if (word === "forall") return parseFunction(scanner, "Pi", word);
  if (word === "assert") {
    scanner.eat(word);
    if (!scanner.eatColon()) scanner.expected("`:` after `assert`");
    return { kind: "Assert", type: parseExpression(scanner), start, end: scanner.position };
  }
  const { next } = scanner;
  if (next === "\\" || next === "λ") return parseFunction(scanner, "Lambda", next);
  if (next === "∀") return parseFunction(scanner, "Pi", next);
  return next === "[" ? parseEmptyList(scanner) : undefined;
}

function eatArrow(scanner: Scanner): boolean {
  if (!scanner.eatSpaced("->") && !scanner.eatSpaced("→")) return false;
  scanner.skipSpace();
  return true;
}

function parseArrowOrAnnotation(scanner: Scanner, left: Expr, start: number): Expr {
  if (eatArrow(scanner)) {
    return { kind: "Pi", name: "_", domain: left, body: parseExpression(scanner), start, end: scanner.position };
  }
  if (!scanner.eatColon()) return left;
  const type = parseExpression(scanner);
  // Unless it is in parentheses, `merge` or `toMap` takes the annotation as its own.
  if ((left.kind === "Merge" || left.kind === "ToMap") && left.start === start) {
    return { ...left, type, end: scanner.position };
  }
  return { kind: "Annotation", value: left, type, start, end: scanner.position };
}

function parseFunction(scanner: Scanner, kind: "Lambda" | "Pi", symbol: string): Expr {
  const start = scanner.position;
  const hint = `a parameter is written with its type: ${symbol}(x : Natural) -> …`;
  scanner.eat(symbol);
  scanner.expect("(", hint);
  scanner.skipSpace();
  const name = scanner.label("variable");
  if (!scanner.eatColon()) scanner.expected("`:`", hint);
  const domain = parseExpression(scanner);
  scanner.expect(")");
  scanner.skipSpace();
  if (!eatArrow(scanner)) scanner.expected("`->`");
  return { kind, name, domain, body: parseExpression(scanner), start, end: scanner.position };
}

function parseIf(scanner: Scanner): Expr {
  const start = scanner.position;
  scanner.keyword("if");
  const condition = parseExpression(scanner);
  scanner.keyword("then");
  const whenTrue = parseExpression(scanner);
  scanner.keyword("else");
  return { kind: "If", condition, whenTrue, whenFalse: parseExpression(scanner), start, end: scanner.position };
}

function parseLet(scanner: Scanner): Expr {
  const start = scanner.position;
  const bindings: Binding[] = [];
  do {
    scanner.keyword("let");
    do bindings.push(parseBinding(scanner));
    while (scanner.eatKeyword("let"));
    if (!scanner.eatKeyword("in")) {
      if (!scanner.skipSpace() && scanner.peekWord() !== "") scanner.expected("a space");
      scanner.expected("`in` or another `let`");
    }
  } while (scanner.peekWord() === "let");
  return { kind: "Let", bindings, body: parseExpression(scanner), start, end: scanner.position };
}

function parseBinding(scanner: Scanner): Binding {
  const start = scanner.position;
  const name = scanner.label("variable");
  const end = scanner.position;
  const type = scanner.eatColon() ? parseExpression(scanner) : undefined;
  scanner.expect("=");
  scanner.skipSpace();
  return { name, type, value: parseExpression(scanner), start, end };
}

function parseEmptyList(scanner: Scanner): Expr | undefined {
  const start = scanner.position;
  scanner.eat("[");
  scanner.eatSpaced(",");
  if (scanner.eatSpaced("]") && scanner.eatColon()) {
    return { kind: "EmptyList", type: parseExpression(scanner), start, end: scanner.position };
  }
  scanner.position = start;
  return undefined;
}

function parseWith(scanner: Scanner, record: Expr, start: number): Expr {
  const updates: Update[] = [];
  do updates.push(parseUpdate(scanner));
  while (scanner.eatKeyword("with"));
  return { kind: "With", record, updates, start, end: scanner.position };
}

function parseUpdate(scanner: Scanner): Update {
  const start = scanner.position;
  const path: UpdateStep[] = [];
  do {
    scanner.descend();
    scanner.skipSpace();
    path.push(scanner.eat("?") ? null : scanner.label("entry"));
  } while (scanner.eatSpaced("."));
  const end = scanner.position;
  scanner.expect("=");
  scanner.skipSpace();
  const value = parseOperators(scanner, undefined, scanner.position);
  scanner.ascend(path.length);
  return { path, value, start, end };
}
