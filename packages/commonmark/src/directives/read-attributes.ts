import type { DirectiveAttribute } from "@kitchensink/core";
import { endOfJson } from "./brackets.ts";

const SPACES = /\s*/y;
const SHORTHAND = /([#.])([^\s{}#.="']+)/y;
const NAME = /([a-zA-Z_][\w:.-]*)(=?)/y;
const VALUE = /"([^"\n]*)"|'([^'\n]*)'|([^\s{}"']+)/y;
const REFERENCE = /&(?:#(\d{1,6})|(amp|quot|apos|lt|gt));/g;
const NAMED_REFERENCES: Readonly<Record<string, string>> = { amp: "&", quot: '"', apos: "'", lt: "<", gt: ">" };

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function decodeReferences(value: string): string {
  return value.replace(REFERENCE, (_, code, name) => NAMED_REFERENCES[name] ?? String.fromCodePoint(Number(code)));
}

function readAttribute(text: string, offset: number): DirectiveAttribute | undefined {
  const shorthand = matchAt(SHORTHAND, text, offset);
  if (shorthand) {
    const [{ length }, mark, value = ""] = shorthand;
    return { name: mark === "#" ? "id" : "class", value, isQuoted: true, offset, length };
  }
  const [written, name, equals] = matchAt(NAME, text, offset) ?? [];
  if (!written || !name) return undefined;
  if (!equals) return { name, value: "true", isQuoted: false, offset, length: written.length };

  const start = offset + written.length;
  const jsonEnd = endOfJson(text, start);
  if (jsonEnd) return { name, value: text.slice(start, jsonEnd), isQuoted: false, offset, length: jsonEnd - offset };
  const [spelling, doubleQuoted, singleQuoted, bare] = matchAt(VALUE, text, start) ?? [];
  if (!spelling) return undefined;
  const value = bare ?? decodeReferences(doubleQuoted ?? singleQuoted ?? "");
  return { name, value, isQuoted: bare === undefined, offset, length: written.length + spelling.length };
}

/** Reads `{#id .class flag name=value other="some text" list=[1, 2]}` at `start`, and says where it ends. */
export function readDirectiveAttributes(
  text: string,
  start: number,
): { attributes: DirectiveAttribute[]; end: number } | undefined {
  const attributes: DirectiveAttribute[] = [];
  let at = start + 1;
  for (;;) {
    at += matchAt(SPACES, text, at)?.[0].length ?? 0;
    if (text[at] === "}") return { attributes, end: at + 1 };
    const attribute = readAttribute(text, at);
    if (!attribute) return undefined;
    attributes.push(attribute);
    at += attribute.length;
  }
}
