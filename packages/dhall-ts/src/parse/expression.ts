import type { Binding, Expr, Update } from "../syntax/expression.ts";
import type { UpdateStep } from "../syntax/leaves.ts";
import { parseOperand } from "./operand.ts";
import { parseOperators, parsePrefixed } from "./operators.ts";
import type { Parser } from "./parser.ts";

// Every parser starts at its first token and stops right after its last: the grammar needs to see the space between.

export function parseExpression(parser: Parser): Expr {
  parser.descend();
  const start = parser.position;
  const word = parser.peekWord();
  let expr = parseKeywordForm(parser, word);
  if (!expr) {
    const prefixed = parsePrefixed(parser, word);
    const first = prefixed ?? parseOperand(parser);
    expr =
      !prefixed && parser.eatKeyword("with")
        ? parseWith(parser, first, start)
        : parseArrowOrAnnotation(parser, parseOperators(parser, first, start), start);
  }
  parser.ascend();
  return expr;
}

function parseKeywordForm(parser: Parser, word: string): Expr | undefined {
  const start = parser.position;
  if (word === "let") return parseLet(parser);
  if (word === "if") return parseIf(parser);
  if (word === "forall") return parseFunction(parser, "Pi", word);
  if (word === "assert") {
    parser.eat(word);
    if (!parser.eatColon()) parser.expected("`:` after `assert`");
    return { kind: "Assert", type: parseExpression(parser), start, end: parser.position };
  }
  const { next } = parser;
  if (next === "\\" || next === "λ") return parseFunction(parser, "Lambda", next);
  if (next === "∀") return parseFunction(parser, "Pi", next);
  return next === "[" ? parseEmptyList(parser) : undefined;
}

function eatArrow(parser: Parser): boolean {
  if (!parser.eatSpaced("->") && !parser.eatSpaced("→")) return false;
  parser.skipSpace();
  return true;
}

function parseArrowOrAnnotation(parser: Parser, left: Expr, start: number): Expr {
  if (eatArrow(parser)) {
    return { kind: "Pi", name: "_", domain: left, body: parseExpression(parser), start, end: parser.position };
  }
  if (!parser.eatColon()) return left;
  const type = parseExpression(parser);
  // Unless it is in parentheses, `merge` or `toMap` takes the annotation as its own.
  if ((left.kind === "Merge" || left.kind === "ToMap") && left.start === start) {
    return { ...left, type, end: parser.position };
  }
  return { kind: "Annotation", value: left, type, start, end: parser.position };
}

function parseFunction(parser: Parser, kind: "Lambda" | "Pi", symbol: string): Expr {
  const start = parser.position;
  const hint = `a parameter is written with its type: ${symbol}(x : Natural) -> …`;
  parser.eat(symbol);
  parser.expect("(", hint);
  parser.skipSpace();
  const name = parser.label("variable");
  if (!parser.eatColon()) parser.expected("`:`", hint);
  const domain = parseExpression(parser);
  parser.expect(")");
  parser.skipSpace();
  if (!eatArrow(parser)) parser.expected("`->`");
  return { kind, name, domain, body: parseExpression(parser), start, end: parser.position };
}

function parseIf(parser: Parser): Expr {
  const start = parser.position;
  parser.keyword("if");
  const condition = parseExpression(parser);
  parser.keyword("then");
  const whenTrue = parseExpression(parser);
  parser.keyword("else");
  return { kind: "If", condition, whenTrue, whenFalse: parseExpression(parser), start, end: parser.position };
}

function parseLet(parser: Parser): Expr {
  const start = parser.position;
  const bindings: Binding[] = [];
  do {
    parser.keyword("let");
    do bindings.push(parseBinding(parser));
    while (parser.eatKeyword("let"));
    if (!parser.eatKeyword("in")) {
      if (!parser.skipSpace() && parser.peekWord() !== "") parser.expected("a space");
      parser.expected("`in` or another `let`");
    }
  } while (parser.peekWord() === "let");
  return { kind: "Let", bindings, body: parseExpression(parser), start, end: parser.position };
}

export function parseBinding(parser: Parser): Binding {
  const start = parser.position;
  const name = parser.label("variable");
  const end = parser.position;
  const type = parser.eatColon() ? parseExpression(parser) : undefined;
  parser.expect("=");
  parser.skipSpace();
  return { name, type, value: parseExpression(parser), start, end };
}

function parseEmptyList(parser: Parser): Expr | undefined {
  const start = parser.position;
  parser.eat("[");
  parser.eatSpaced(",");
  if (parser.eatSpaced("]") && parser.eatColon()) {
    return { kind: "EmptyList", type: parseExpression(parser), start, end: parser.position };
  }
  parser.position = start;
  return undefined;
}

function parseWith(parser: Parser, record: Expr, start: number): Expr {
  const updates: Update[] = [];
  do updates.push(parseUpdate(parser));
  while (parser.eatKeyword("with"));
  return { kind: "With", record, updates, start, end: parser.position };
}

function parseUpdate(parser: Parser): Update {
  const start = parser.position;
  const path: UpdateStep[] = [];
  do {
    parser.descend();
    parser.skipSpace();
    path.push(parser.eat("?") ? null : parser.label("entry"));
  } while (parser.eatSpaced("."));
  const end = parser.position;
  parser.expect("=");
  parser.skipSpace();
  const value = parseOperators(parser, undefined, parser.position);
  parser.ascend(path.length);
  return { path, value, start, end };
}
