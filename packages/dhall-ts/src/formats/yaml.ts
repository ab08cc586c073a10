import { Decimal } from "../convert/data.ts";

// Written here, not by a library, so that YAML 1.1 and 1.2 read it alike: text goes bare only when it is clearly safe.

function isBare(text: string): boolean {
  // Not a constant: to make this pattern would add half a millisecond to the start of every command.
  return /^[\p{L}_/][\p{L}\p{N}_/.@+-]*(?:(?:[:=,]| +)[\p{L}\p{N}_/.@+-]+)*$/u.test(text);
}
const MEANS_SOMETHING_ELSE = /^(?:y|n|yes|no|on|off|true|false|null|e[+-]?\d+|_[\d_.]*)$/i;
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** A parser need not look further than 1,024 characters for the colon after a key. */
const LONGEST_IMPLICIT_KEY = 1000;

/** Writes data whose objects are Maps. */
export function writeYaml(data: unknown, quoteAll: boolean): string {
  function text(value: string): string {
    if (!quoteAll && value.length < LONGEST_IMPLICIT_KEY && isBare(value) && !MEANS_SOMETHING_ELSE.test(value))
      return value;
    return JSON.stringify(value).replace(
      NEEDS_ESCAPE,
      (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }

  /** `margin` is a line break and the indentation of every line but the first. */
  function node(value: unknown, margin: string): string {
    if (typeof value === "string") return (!quoteAll && literalBlock(value, margin)) || text(value);
    if (value instanceof Decimal) return float(value.value);
    if (!isBlock(value)) return value instanceof Map ? "{}" : Array.isArray(value) ? "[]" : String(value);
    const inner = `${margin}  `;
    const lines: string[] = [];
    for (const [key, item] of value.entries()) {
      if (typeof key === "number") {
        lines.push(`- ${node(item, inner)}`);
        continue;
      }
      const name = text(key);
      lines.push(
        `${name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${margin}` : name}:${isBlock(item) ? inner : " "}${node(item, inner)}`,
      );
    }
    return lines.join(margin);
  }

  return `${typeof data === "string" ? text(data) : node(data, "\n")}\n`;
}

function isBlock(value: unknown): value is Map<string, unknown> | unknown[] {
  return value instanceof Map ? value.size > 0 : Array.isArray(value) && value.length > 0;
}

function literalBlock(value: string, margin: string): string | undefined {
  if (!value.includes("\n") || /^\s|[ \n]\n$| $|[^\n -\uffff]/.test(value) || value.search(NEEDS_ESCAPE) >= 0)
    return undefined;
  const lines = value.replace(/\n$/, "").split("\n");
  return (value.endsWith("\n") ? "|" : "|-") + lines.map((line) => (line ? margin + line : "\n")).join("");
}

/** YAML 1.1 wants a point in every float, and a sign on its exponent. */
function float(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf";
  const digits = Object.is(value, -0) ? "-0" : String(value);
  return digits.includes(".") ? digits : digits.replace(/e|$/, ".0$&");
}
