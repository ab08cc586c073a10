import type { Expr } from "../syntax/expression.ts";
import { isBuiltinName, KEYWORDS } from "../syntax/names.ts";
import { parseEntries, parseList, parseRecord, parseUnion } from "./collections.ts";
import { parseImport } from "./imports.ts";
import { NATURAL, parseNumeric } from "./numbers.ts";
import type { Parser } from "./parser.ts";
import { parseMultilineText, parseQuotedText } from "./text.ts";

const SELECTOR_START = /[A-Za-z_`{(]/y;
const NEEDS_PARENTHESES = /(?:let|if|assert|forall|merge|Some|toMap|showConstructor)\b|[\\λ∀]/y;

/** What can be a function's argument: the grammar's `import-expression`. */
export function parseOperand(parser: Parser): Expr {
  const start = parser.position;
  const imported = parseImport(parser);
  if (imported) return imported;
  const schema = parseSelectors(parser, parsePrimitive(parser), start);
  if (!parser.eatSpaced("::")) return schema;
  parser.skipSpace();
  const recordStart = parser.position;
  const record = parseSelectors(parser, parsePrimitive(parser), recordStart);
  return { kind: "Complete", schema, record, start, end: parser.position };
}

function parseSelectors(parser: Parser, subject: Expr, start: number): Expr {
  let record = subject;
  for (let levels = 0; ; levels++) {
    const end = parser.position;
    const dotted = parser.eatSpaced(".");
    if (dotted) parser.skipSpace();
    // In `f ./file`, the dot begins an import.
    if (!dotted || !parser.peek(SELECTOR_START)) {
      parser.position = end;
      parser.ascend(levels);
      return record;
    }
    parser.descend();
    if (parser.next === "(") {
      record = { kind: "ProjectByType", record, type: parseParenthesised(parser), start, end: parser.position };
    } else if (parser.next === "{") {
      const labels = parseEntries(parser, ",", "}", () => parser.label("entry"));
      record = { kind: "Project", record, labels, start, end: parser.position };
    } else {
      record = { kind: "Select", record, label: parser.label("selector"), start, end: parser.position };
    }
  }
}

function parsePrimitive(parser: Parser): Expr {
  switch (parser.next) {
    case "(":
      return parseParenthesised(parser);
    case "{":
      return parseRecord(parser);
    case "[":
      return parseList(parser);
    case "<":
      return parseUnion(parser);
    case '"':
      return parseQuotedText(parser);
    case "`":
      return parseVariable(parser);
    default:
      return parser.sees("''")
        ? parseMultilineText(parser)
        : (parseName(parser) ?? parseNumeric(parser) ?? refuse(parser));
  }
}

function refuse(parser: Parser): never {
  parser.expected("an expression", parser.peek(NEEDS_PARENTHESES) ? "here, it needs parentheses around it" : undefined);
}

function parseParenthesised(parser: Parser): Expr {
  parser.eat("(");
  parser.skipSpace();
  const inner = parser.expression();
  parser.expect(")");
  return inner;
}

function parseName(parser: Parser): Expr | undefined {
  const start = parser.position;
  const name = parser.peekWord();
  const end = start + name.length;
  let expr: Expr;
  if (isBuiltinName(name)) expr = { kind: "Builtin", name, start, end };
  else if (name === "True" || name === "False") expr = { kind: "Bool", value: name === "True", start, end };
  else if (name === "NaN" || name === "Infinity") expr = { kind: "Double", value: Number(name), start, end };
  else return name === "" || KEYWORDS.has(name) ? undefined : parseVariable(parser);
  parser.position = end;
  return expr;
}

function parseVariable(parser: Parser): Expr {
  const start = parser.position;
  const name = parser.label("variable");
  let index = 0;
  if (parser.eatSpaced("@")) {
    parser.skipSpace();
    index = Number(parser.take(NATURAL) || parser.expected("a number after `@`"));
    if (!Number.isSafeInteger(index)) parser.fail("this variable's index is too large", start, parser.position);
  }
  return { kind: "Variable", name, index, start, end: parser.position };
}
