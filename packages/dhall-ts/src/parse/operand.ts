import type { Expr } from "../syntax/expression.ts";
import { isBuiltinName, KEYWORDS } from "../syntax/names.ts";
import { parseEntries, parseList, parseRecord, parseUnion } from "./collections.ts";
import { parseExpression } from "./expression.ts";
import { parseImport } from "./imports.ts";
import { NATURAL, parseNumeric } from "./numbers.ts";
import type { Scanner } from "./scanner.ts";
import { parseMultilineText, parseQuotedText } from "./text.ts";

const SELECTOR_START = /[A-Za-z_`{(]/y;
const NEEDS_PARENTHESES = /(?:let|if|assert|forall|merge|Some|toMap|showConstructor)\b|[\\λ∀]/y;

/** What can be a function's argument: the grammar's `import-expression`. */
export function parseOperand(scanner: Scanner): Expr {
  const start = scanner.position;
  const imported = parseImport(scanner);
  if (imported) return imported;
  const schema = parseSelectors(scanner, parsePrimitive(scanner), start);
  if (!scanner.eatSpaced("::")) return schema;
  scanner.skipSpace();
  const recordStart = scanner.position;
  const record = parseSelectors(scanner, parsePrimitive(scanner), recordStart);
  return { kind: "Complete", schema, record, start, end: scanner.position };
}

function parseSelectors(scanner: Scanner, subject: Expr, start: number): Expr {
  let record = subject;
  for (let levels = 0; ; levels++) {
    const end = scanner.position;
    const dotted = scanner.eatSpaced(".");
    if (dotted) scanner.skipSpace();
    // In `f ./file`, the dot begins an import.
    if (!dotted || !scanner.peek(SELECTOR_START)) {
      scanner.position = end;
      scanner.ascend(levels);
      return record;
    }
    scanner.descend();
    if (scanner.next === "(") {
      record = { kind: "ProjectByType", record, type: parseParenthesised(scanner), start, end: scanner.position };
    } else if (scanner.next === "{") {
      const labels = parseEntries(scanner, ",", "}", () => scanner.label("entry"));
      record = { kind: "Project", record, labels, start, end: scanner.position };
    } else {
      record = { kind: "Select", record, label: scanner.label("selector"), start, end: scanner.position };
    }
  }
}

function parsePrimitive(scanner: Scanner): Expr {
  switch (scanner.next) {
    case "(":
      return parseParenthesised(scanner);
    case "{":
      return parseRecord(scanner);
    case "[":
      return parseList(scanner);
    case "<":
      return parseUnion(scanner);
    case '"':
      return parseQuotedText(scanner);
    case "`":
      return parseVariable(scanner);
    default:
      return scanner.sees("''")
        ? parseMultilineText(scanner)
        : (parseName(scanner) ?? parseNumeric(scanner) ?? refuse(scanner));
  }
}

function refuse(scanner: Scanner): never {
  scanner.expected(
    "an expression",
    scanner.peek(NEEDS_PARENTHESES) ? "here, it needs parentheses around it" : undefined,
  );
}

function parseParenthesised(scanner: Scanner): Expr {
  scanner.eat("(");
  scanner.skipSpace();
  const inner = parseExpression(scanner);
  scanner.expect(")");
  return inner;
}

function parseName(scanner: Scanner): Expr | undefined {
  const start = scanner.position;
  const name = scanner.peekWord();
  const end = start + name.length;
  let expr: Expr;
  if (isBuiltinName(name)) expr = { kind: "Builtin", name, start, end };
  else if (name === "True" || name === "False") expr = { kind: "Bool", value: name === "True", start, end };
  else if (name === "NaN" || name === "Infinity") expr = { kind: "Double", value: Number(name), start, end };
  else return name === "" || KEYWORDS.has(name) ? undefined : parseVariable(scanner);
  scanner.position = end;
  return expr;
}

function parseVariable(scanner: Scanner): Expr {
  const start = scanner.position;
  const name = scanner.label("variable");
  let index = 0;
  if (scanner.eatSpaced("@")) {
    scanner.skipSpace();
    index = Number(scanner.take(NATURAL) || scanner.expected("a number after `@`"));
    if (!Number.isSafeInteger(index)) scanner.fail("this variable's index is too large", start, scanner.position);
  }
  return { kind: "Variable", name, index, start, end: scanner.position };
}
