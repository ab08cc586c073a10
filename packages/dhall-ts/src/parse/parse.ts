import { DhallError } from "../errors/dhall-error.ts";
import type { Source } from "../errors/source.ts";
import { asLimitError, guardStack } from "../limits.ts";
import type { Binding, Expr } from "../syntax/expression.ts";
import { isAllowedCodePoint } from "../syntax/literals.ts";
import { parseBinding, parseExpression } from "./expression.ts";
import { parseOperand } from "./operand.ts";
import type { Parser } from "./parser.ts";
import { Scanner } from "./scanner.ts";

/** Control characters, lone surrogates and non-characters are allowed nowhere, not even in a comment. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd]/gu;

class DhallParser extends Scanner implements Parser {
  expression(): Expr {
    return parseExpression(this);
  }

  operand(): Expr {
    return parseOperand(this);
  }
}

export function parse(source: Source): Expr {
  return parseWithComments(source).expression;
}

export function parseWithComments(source: Source): { expression: Expr; comments: ReadonlyMap<number, number> } {
  const parser = new DhallParser(source.text);
  const expression = DhallError.within(source, {}, () => guardStack(() => parseFile(parser, parseExpression)));
  return { expression, comments: parser.comments };
}

/** Parses `name : Type = value`, as follows a `let`. */
export function parseBindingAlone(source: Source): Binding {
  return DhallError.within(source, {}, () => guardStack(() => parseFile(new DhallParser(source.text), parseBinding)));
}

function parseFile<Syntax>(parser: Parser, rule: (parser: Parser) => Syntax): Syntax {
  for (const { 0: character, index } of parser.text.matchAll(FORBIDDEN)) {
    const code = character.codePointAt(0) ?? 0;
    if (code > 0xffff && isAllowedCodePoint(code)) continue;
    parser.fail(`the character U+${code.toString(16).toUpperCase().padStart(4, "0")} is not allowed in Dhall`, index);
  }
  parser.eat("\ufeff");
  while (parser.sees("#!")) {
    parser.lineComment();
    parser.take(/\r\n?|\n/y);
  }
  parser.skipSpace();
  const syntax = rule(parser);
  parser.skipSpace();
  if (parser.next !== "") parser.expected("the end of the text");
  return syntax;
}

/** Source code is UTF-8, or UTF-16 where a byte-order mark says so. */
export function decodeSource(name: string, content: Uint8Array | string): Source {
  if (typeof content === "string") return { name, text: content };
  const mark = ((content[0] ?? 0) << 8) | (content[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return { name, text: new TextDecoder(encoding, { fatal: true }).decode(content) };
  } catch (error) {
    if (asLimitError(error) !== error) throw asLimitError(error);
    const text = new TextDecoder(encoding).decode(content);
    const span = { start: Math.max(0, text.indexOf("\ufffd")) };
    const message = `this is not valid ${encoding.toUpperCase()}`;
    throw new DhallError("syntax", message, { source: { name, text }, span, hint: "save the file as UTF-8" });
  }
}
