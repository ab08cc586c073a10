import type { Expr } from "../syntax/expression.ts";
import { KEYWORDS, OPERATORS, type Operator, UNICODE_OPERATORS } from "../syntax/names.ts";
import { parseOperand } from "./operand.ts";
import type { Scanner } from "./scanner.ts";

const OPERATOR = /===|==|!=|\|\||&&|\+\+|\/\/\\\\|\/\/|\/\\|[?+#*≡∧⫽⩓]/y;
const ARGUMENT_START = /[\d"{<[(`]|''|[+-]\d|-Infinity|(?:\.\.?|~)?\/[^/\\\s]/y;
const KEYWORD_OPERANDS = ["missing", "NaN", "Infinity"];

const operatorBySpelling = new Map<string, Operator>(
  OPERATORS.flatMap((operator) => [
    [operator, operator],
    [UNICODE_OPERATORS[operator] ?? operator, operator],
  ]),
);

interface OpenChain {
  readonly operator: Operator;
  readonly operands: Expr[];
  readonly start: number;
}

/** Applications joined by operators. `first` is the opening operand, where the caller has had to read it. */
export function parseOperators(scanner: Scanner, first: Expr | undefined, firstStart: number): Expr {
  const open: OpenChain[] = [];
  let start = firstStart;
  let operand = parseApplication(scanner, first, start);
  for (;;) {
    const end = scanner.position;
    const operator = eatOperator(scanner);
    const precedence = operator ? OPERATORS.indexOf(operator) : -1;
    let chain = open.at(-1);
    for (; chain && OPERATORS.indexOf(chain.operator) > precedence; chain = open.at(-1)) {
      open.pop();
      start = chain.start;
      operand = { kind: "Operator", operator: chain.operator, operands: [...chain.operands, operand], start, end };
    }
    if (!operator) return operand;
    if (chain?.operator === operator) chain.operands.push(operand);
    else open.push({ operator, operands: [operand], start });
    start = scanner.position;
    operand = parseApplication(scanner, undefined, start);
  }
}

function eatOperator(scanner: Scanner): Operator | undefined {
  const before = scanner.position;
  scanner.skipSpace();
  const operator = operatorBySpelling.get(scanner.take(OPERATOR));
  if (!operator) scanner.position = before;
  else if (operator === "+" || operator === "?") scanner.requireSpace(operator);
  else scanner.skipSpace();
  return operator;
}

function parseApplication(scanner: Scanner, first: Expr | undefined, start: number): Expr {
  const callee = first ?? parsePrefixed(scanner, scanner.peekWord()) ?? parseOperand(scanner);
  const args: Expr[] = [];
  let end = scanner.position;
  while (scanner.skipSpace() && startsArgument(scanner)) {
    scanner.lastArgument = scanner.position;
    args.push(parseOperand(scanner));
    end = scanner.position;
  }
  scanner.position = end;
  return args.length === 0 ? callee : { kind: "Apply", callee, args, start, end };
}

function startsArgument(scanner: Scanner): boolean {
  const word = scanner.peekWord();
  return word ? !KEYWORDS.has(word) || KEYWORD_OPERANDS.includes(word) : scanner.peek(ARGUMENT_START) !== "";
}

/** The keywords that take arguments as a function does. */
export function parsePrefixed(scanner: Scanner, word: string): Expr | undefined {
  if (word !== "Some" && word !== "merge" && word !== "toMap" && word !== "showConstructor") return undefined;
  const start = scanner.position;
  scanner.keyword(word);
  const value = parseOperand(scanner);
  const end = scanner.position;
  if (word === "toMap") return { kind: "ToMap", record: value, type: undefined, start, end };
  if (word !== "merge") return { kind: word === "Some" ? word : "ShowConstructor", value, start, end };
  if (!scanner.skipSpace()) scanner.expected("a space, then the value to merge");
  const union = parseOperand(scanner);
  return { kind: "Merge", handlers: value, union, type: undefined, start, end: scanner.position };
}
