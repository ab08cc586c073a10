import type { ImportTarget } from "./expression.ts";
import type { OpaqueLiteral } from "./leaves.ts";

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The result of `Text/show`, which is valid as both Dhall and JSON. */
export function showText(text: string): string {
  return `"${text.replace(/["$\\]|[^ -\uffff]/g, escapeCharacter)}"`;
}

/** As source code, where a dollar sign needs an escape only before a brace. */
export function quoteText(text: string): string {
  return `"${text.replace(/["\\]|[^ -\uffff]/g, escapeCharacter).replaceAll("${", () => "\\${")}"`;
}

export function showInteger(value: bigint): string {
  return value < 0n ? String(value) : `+${value}`;
}

/** With the thresholds of the reference implementation, since `Double/show` ends up in hashes. */
export function showDouble(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const magnitude = Math.abs(value);
  const digits = magnitude >= 0.1 && magnitude < 1e7 ? String(value) : value.toExponential().replace("e+", "e");
  return digits.includes(".") ? digits : digits.replace(/e|$/, ".0$&");
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = Number.parseInt(hex.slice(2 * index, 2 * index + 2), 16);
  }
  return bytes;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

const padded = (value: number | bigint, width = 2): string => String(value).padStart(width, "0");

export function showOpaque(literal: OpaqueLiteral): string {
  switch (literal.kind) {
    case "Bytes":
      return `0x"${toHex(literal.value).toUpperCase()}"`;
    case "Date":
      return `${padded(literal.year, 4)}-${padded(literal.month)}-${padded(literal.day)}`;
    case "Time": {
      const digits = padded(literal.scaledSeconds, literal.precision + 2);
      const fraction = literal.precision > 0 ? `.${digits.slice(2)}` : "";
      return `${padded(literal.hour)}:${padded(literal.minute)}:${digits.slice(0, 2)}${fraction}`;
    }
    case "TimeZone":
      return `${literal.ahead ? "+" : "-"}${padded(literal.hours)}:${padded(literal.minutes)}`;
  }
}

/** Whether the calendar or the clock has such a moment. */
export function isInRange(literal: OpaqueLiteral): boolean {
  switch (literal.kind) {
    case "Bytes":
      return true;
    case "Date": {
      const { year, month, day } = literal;
      const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
      const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
      return year <= 9999 && day >= 1 && day <= days;
    }
    case "Time":
      return literal.hour < 24 && literal.minute < 60 && literal.scaledSeconds < 60n * 10n ** BigInt(literal.precision);
    case "TimeZone":
      return literal.hours < 24 && literal.minutes < 60;
  }
}

export const ENV_ESCAPES: Readonly<Record<string, string>> = {
  ...SHORT_ESCAPES,
  "\x07": "\\a",
  "\v": "\\v",
};

/** As source code. A remote target's headers are left out. */
export function showTarget(target: ImportTarget): string {
  switch (target.kind) {
    case "missing":
      return "missing";
    case "env":
      if (/^[A-Za-z_]\w*$/.test(target.name)) return `env:${target.name}`;
      return `env:"${target.name.replace(/./gs, (character) => ENV_ESCAPES[character] ?? character)}"`;
    case "file": {
      const quoted = target.path.map((name) => (/^[!$-'*+\-.0-;=@-Z^-z|~]+$/.test(name) ? name : `"${name}"`));
      return [target.anchor, ...quoted].join("/");
    }
    case "remote": {
      const query = target.query === undefined ? "" : `?${target.query}`;
      return `${target.scheme}://${target.authority}/${target.path.join("/")}${query}`;
    }
  }
}

export function isAllowedCodePoint(code: number): boolean {
  return code <= 0x10ffff && (code & 0xfffe) !== 0xfffe && (code < 0xd800 || code > 0xdfff);
}
