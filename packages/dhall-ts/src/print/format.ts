import { encode } from "../binary/encode.ts";
import { DhallError } from "../errors/dhall-error.ts";
import type { Source } from "../errors/source.ts";
import { parseWithComments } from "../parse/parse.ts";
import { sameBytes } from "../syntax/literals.ts";
import { print } from "./printer.ts";

const UNICODE_SYNTAX = /[λ∀]\s*\(|[→≡∧⫽⩓]/;
const MAX_PASSES = 6;

/** Lays out a source's syntax, edited or not, with every comment. It stays ASCII unless it has one of Dhall's symbols. */
export function formatSource(source: Source, parsed = parseWithComments(source), forceAscii?: boolean): string {
  const ascii = forceAscii ?? !UNICODE_SYNTAX.test(withoutProse(source.text, parsed.comments));
  const wanted = parsed.expression;
  let text = `${print(wanted, { ascii, original: { text: source.text, comments: parsed.comments } })}\n`;
  // A comment that had to move, such as out of needless parentheses, may settle elsewhere when it is read again.
  for (let pass = 0, before = source.text; text !== before && pass < MAX_PASSES; pass++) {
    const { expression, comments } = parseWithComments({ name: source.name, text });
    if (!sameBytes(encode(expression), encode(wanted))) {
      throw new DhallError("syntax", "formatting would change the meaning of this file, so it is left alone", {
        source,
      });
    }
    before = text;
    text = `${print(expression, { ascii, original: { text, comments } })}\n`;
  }
  return /^[^\n]*\r\n/.test(source.text) ? text.replaceAll("\n", "\r\n") : text;
}

function withoutProse(text: string, comments: ReadonlyMap<number, number>): string {
  let code = "";
  let from = 0;
  for (const [start, end] of [...comments].sort(([a], [b]) => a - b)) {
    code += text.slice(from, start);
    from = end;
  }
  return (code + text.slice(from)).replace(/"[^"\n]*"|''\n.*?''/gs, "");
}
