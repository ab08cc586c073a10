import type { Expr } from "../syntax/expression.ts";
import { parseExpression } from "./expression.ts";
import { isAllowedCodePoint } from "./parse.ts";
import type { Scanner } from "./scanner.ts";

const QUOTED_RUN = /[^"\\$\t\r\n]+|\$/y;
const MULTILINE_RUN = /[^'$\r]+|['$]/y;
const LINE_END = /\r\n?|\n/y;
const UNICODE_ESCAPE = /u(?:([\dA-Fa-f]{4})|\{([\dA-Fa-f]+)\})/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', $: "$", "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);

export function parseQuotedText(scanner: Scanner): Expr {
  const start = scanner.position++;
  const texts: string[] = [];
  const parts: Expr[] = [];
  let text = "";
  while (!scanner.eat('"')) {
    if (scanner.eat("${")) {
      texts.push(text);
      text = "";
      parts.push(parseInterpolation(scanner));
    } else if (scanner.next === "\\") text += parseEscape(scanner);
    else if (scanner.next === "\t") scanner.fail("a tab in quotes must be written as \\t");
    else {
      const hint = 'close it with `"`; text of several lines goes between two pairs of single quotes';
      text +=
        scanner.take(QUOTED_RUN) || scanner.fail("this text is not closed on its line", start, scanner.position, hint);
    }
  }
  texts.push(text);
  return { kind: "Text", texts, parts, start, end: scanner.position };
}

function parseEscape(scanner: Scanner): string {
  const start = scanner.position++;
  const unicode = scanner.match(UNICODE_ESCAPE);
  if (unicode) {
    const code = Number.parseInt(unicode[1] ?? unicode[2] ?? "", 16);
    if (isAllowedCodePoint(code)) return String.fromCodePoint(code);
    scanner.fail(
      "this escape is no character",
      start,
      scanner.position,
      "write one beyond U+FFFF whole, as in \\u{1F600}",
    );
  }
  const escaped = ESCAPES.get(scanner.next);
  if (escaped === undefined) scanner.fail("unknown escape", start, start + 2, "a backslash itself is written \\\\");
  scanner.position++;
  return escaped;
}

function parseInterpolation(scanner: Scanner): Expr {
  scanner.skipSpace();
  const part = parseExpression(scanner);
  scanner.expect("}", "for a literal ${, write \\${ in double quotes and ''${ in text of several lines");
  return part;
}

export function parseMultilineText(scanner: Scanner): Expr {
  const start = scanner.position;
  scanner.eat("''");
  if (!scanner.take(LINE_END)) scanner.expected("a line break after the opening ''");
  const texts: string[] = [];
  const parts: Expr[] = [];
  let text = "\n";
  for (;;) {
    if (scanner.eat("'''")) text += "''";
    else if (scanner.eat("''${")) text += "${";
    else if (scanner.eat("''")) break;
    else if (scanner.eat("${")) {
      texts.push(text);
      text = "";
      parts.push(parseInterpolation(scanner));
    } else if (scanner.take(LINE_END)) text += "\n";
    else
      text +=
        scanner.take(MULTILINE_RUN) || scanner.fail("this text is never closed", start, start + 2, "end it with ''");
  }
  return { kind: "Text", texts: dedent([...texts, text]), parts, start, end: scanner.position };
}

/** Every line here follows a line break, the first one too. Empty lines have no say in the indent, but the last does. */
function dedent(texts: readonly string[]): string[] {
  let shared: string | undefined;
  for (const text of texts) {
    for (const [indent] of text.matchAll(/\n(?!\n)[ \t]*/g)) {
      shared ??= indent;
      while (!indent.startsWith(shared)) shared = shared.slice(0, Math.min(shared.length - 1, indent.length));
    }
  }
  return texts.map((text, index) => text.replaceAll(shared ?? "\n", "\n").slice(index === 0 ? 1 : 0));
}
