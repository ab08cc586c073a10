import { DhallError } from "../errors/dhall-error.ts";
import type { Source } from "../errors/source.ts";
import { guardStack } from "../limits.ts";
import type { Expr } from "../syntax/expression.ts";
import { parseExpression } from "./expression.ts";
import { Scanner } from "./scanner.ts";

/** Control characters, lone surrogates and non-characters are allowed nowhere, not even in a comment. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd]/gu;

export function isAllowedCodePoint(code: number): boolean {
  return code <= 0x10ffff && (code & 0xfffe) !== 0xfffe && (code < 0xd800 || code > 0xdfff);
}

export function parse(source: Source): Expr {
  return parseWithComments(source).expression;
}

export function parseWithComments(source: Source): { expression: Expr; comments: ReadonlyMap<number, number> } {
  const scanner = new Scanner(source.text);
  const expression = DhallError.within(source, {}, () => guardStack(() => parseFile(scanner)));
  return { expression, comments: scanner.comments };
}

function parseFile(scanner: Scanner): Expr {
  for (const { 0: character, index } of scanner.text.matchAll(FORBIDDEN)) {
    const code = character.codePointAt(0) ?? 0;
    if (code > 0xffff && isAllowedCodePoint(code)) continue;
    scanner.fail(`the character U+${code.toString(16).toUpperCase().padStart(4, "0")} is not allowed in Dhall`, index);
  }
  scanner.eat("\ufeff");
  while (scanner.sees("#!")) {
    scanner.lineComment();
    scanner.take(/\r\n?|\n/y);
  }
  scanner.skipSpace();
  const expression = parseExpression(scanner);
  scanner.skipSpace();
  if (scanner.next !== "") scanner.expected("the end of the text");
  return expression;
}

/** Source code is UTF-8, or UTF-16 where a byte-order mark says so. */
export function decodeSource(name: string, content: Uint8Array | string): Source {
  if (typeof content === "string") return { name, text: content };
  const mark = ((content[0] ?? 0) << 8) | (content[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return { name, text: new TextDecoder(encoding, { fatal: true }).decode(content) };
  } catch {
    const text = new TextDecoder(encoding).decode(content);
    const span = { start: Math.max(0, text.indexOf("\ufffd")) };
    const message = `this is not valid ${encoding.toUpperCase()}`;
    throw new DhallError("syntax", message, { source: { name, text }, span, hint: "save the file as UTF-8" });
  }
}
