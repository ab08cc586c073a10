import type { Expr } from "../syntax/expression.ts";
import { KEYWORDS, OPERATORS, type Operator, UNICODE_OPERATORS } from "../syntax/names.ts";
import { parseOperand } from "./operand.ts";
import type { Parser } from "./parser.ts";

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
export function parseOperators(parser: Parser, first: Expr | undefined, firstStart: number): Expr {
  const open: OpenChain[] = [];
  let start = firstStart;
  let operand = parseApplication(parser, first, start);
  for (;;) {
    const end = parser.position;
    const operator = eatOperator(parser);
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
    start = parser.position;
    operand = parseApplication(parser, undefined, start);
  }
}

function eatOperator(parser: Parser): Operator | undefined {
  const before = parser.position;
  parser.skipSpace();
  const operator = operatorBySpelling.get(parser.take(OPERATOR));
  if (!operator) parser.position = before;
  else if (operator === "+" || operator === "?") parser.requireSpace(operator);
  else parser.skipSpace();
  return operator;
}

function parseApplication(parser: Parser, first: Expr | undefined, start: number): Expr {
  const callee = first ?? parsePrefixed(parser, parser.peekWord()) ?? parseOperand(parser);
  const args: Expr[] = [];
  let end = parser.position;
  while (parser.skipSpace() && startsArgument(parser)) {
    parser.lastArgument = parser.position;
    args.push(parseOperand(parser));
    end = parser.position;
  }
  parser.position = end;
  return args.length === 0 ? callee : { kind: "Apply", callee, args, start, end };
}

function startsArgument(parser: Parser): boolean {
  const word = parser.peekWord();
  return word ? !KEYWORDS.has(word) || KEYWORD_OPERANDS.includes(word) : parser.peek(ARGUMENT_START) !== "";
}

/** The keywords that take arguments as a function does. */
export function parsePrefixed(parser: Parser, word: string): Expr | undefined {
  if (word !== "Some" && word !== "merge" && word !== "toMap" && word !== "showConstructor") return undefined;
  const start = parser.position;
  parser.keyword(word);
  const value = parseOperand(parser);
  const end = parser.position;
  if (word === "toMap") return { kind: "ToMap", record: value, type: undefined, start, end };
  if (word !== "merge") return { kind: word === "Some" ? word : "ShowConstructor", value, start, end };
  if (!parser.skipSpace()) parser.expected("a space, then the value to merge");
  const union = parseOperand(parser);
  return { kind: "Merge", handlers: value, union, type: undefined, start, end: parser.position };
}
