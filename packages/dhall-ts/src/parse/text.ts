import type { Expr } from "../syntax/expression.ts";
import { isAllowedCodePoint } from "../syntax/literals.ts";
import type { Parser } from "./parser.ts";

const QUOTED_RUN = /[^"\\$\t\r\n]+|\$/y;
const MULTILINE_RUN = /[^'$\r]+|['$]/y;
const LINE_END = /\r\n?|\n/y;
const UNICODE_ESCAPE = /u(?:([\dA-Fa-f]{4})|\{([\dA-Fa-f]+)\})/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', $: "$", "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);

export function parseQuotedText(parser: Parser): Expr {
  const start = parser.position++;
  const texts: string[] = [];
  const parts: Expr[] = [];
  let text = "";
  while (!parser.eat('"')) {
    if (parser.eat("${")) {
      texts.push(text);
      text = "";
      parts.push(parseInterpolation(parser));
    } else if (parser.next === "\\") text += parseEscape(parser);
    else if (parser.next === "\t") parser.fail("a tab in quotes must be written as \\t");
    else {
      const hint = 'close it with `"`; text of several lines goes between two pairs of single quotes';
      text +=
        parser.take(QUOTED_RUN) || parser.fail("this text is not closed on its line", start, parser.position, hint);
    }
  }
  texts.push(text);
  return { kind: "Text", texts, parts, start, end: parser.position };
}

function parseEscape(parser: Parser): string {
  const start = parser.position++;
  const unicode = parser.match(UNICODE_ESCAPE);
  if (unicode) {
    const code = Number.parseInt(unicode[1] ?? unicode[2] ?? "", 16);
    if (isAllowedCodePoint(code)) return String.fromCodePoint(code);
    parser.fail(
      "this escape is no character",
      start,
      parser.position,
      "write one beyond U+FFFF whole, as in \\u{1F600}",
    );
  }
  const escaped = ESCAPES.get(parser.next);
  if (escaped === undefined) parser.fail("unknown escape", start, start + 2, "a backslash itself is written \\\\");
  parser.position++;
  return escaped;
}

function parseInterpolation(parser: Parser): Expr {
  parser.skipSpace();
  const part = parser.expression();
  parser.expect("}", "for a literal ${, write \\${ in double quotes and ''${ in text of several lines");
  return part;
}

export function parseMultilineText(parser: Parser): Expr {
  const start = parser.position;
  parser.eat("''");
  if (!parser.take(LINE_END)) parser.expected("a line break after the opening ''");
  const texts: string[] = [];
  const parts: Expr[] = [];
  let text = "\n";
  for (;;) {
    if (parser.eat("'''")) text += "''";
    else if (parser.eat("''${")) text += "${";
    else if (parser.eat("''")) break;
    else if (parser.eat("${")) {
      texts.push(text);
      text = "";
      parts.push(parseInterpolation(parser));
    } else if (parser.take(LINE_END)) text += "\n";
    else
      text +=
        parser.take(MULTILINE_RUN) || parser.fail("this text is never closed", start, start + 2, "end it with ''");
  }
  return { kind: "Text", texts: dedent([...texts, text]), parts, start, end: parser.position };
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
