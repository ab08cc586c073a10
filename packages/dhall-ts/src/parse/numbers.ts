import type { Expr, Field } from "../syntax/expression.ts";
import type { OpaqueLiteral } from "../syntax/leaves.ts";
import { fromHex, isInRange } from "../syntax/literals.ts";
import type { Scanner } from "./scanner.ts";

export const NATURAL = /0b[01]+|0x[\dA-Fa-f]+|[1-9]\d*|0/y;
const DOUBLE = /[+-]?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/iy;
const SIGN = /[+-](?=\d)/y;
const BYTES = /0x"([\dA-Fa-f]*)"/y;
const DATE = /(\d{4})-(\d\d)-(\d\d)/y;
const TIME = /(\d\d):(\d\d):(\d\d)(?:\.(\d+))?/y;
const TIME_MARK = /T(?=\d\d:\d\d:\d\d)/iy;
const ZONE = /([+-])(\d\d):(\d\d)/y;
const UTC = /Z/iy;

/** Everything that starts with a digit or a sign. */
export function parseNumeric(scanner: Scanner): Expr | undefined {
  const start = scanner.position;
  const temporal = parseTemporal(scanner);
  if (temporal) return temporal;
  if (scanner.sees('0x"')) return parseBytes(scanner);
  if (scanner.eat("-Infinity")) return { kind: "Double", value: -Infinity, start, end: scanner.position };
  const double = scanner.take(DOUBLE);
  if (double) {
    if (!Number.isFinite(Number(double)))
      scanner.fail("this number is too large for a Double", start, scanner.position);
    return { kind: "Double", value: Number(double), start, end: scanner.position };
  }
  const sign = scanner.take(SIGN);
  const digits = scanner.take(NATURAL);
  if (!digits) return undefined;
  if (digits === "0" && /\d/.test(scanner.next)) scanner.fail("a number cannot start with a zero", start);
  const value = sign === "-" ? -BigInt(digits) : BigInt(digits);
  return { kind: sign ? "Integer" : "Natural", value, start, end: scanner.position };
}

function parseBytes(scanner: Scanner): Expr {
  const start = scanner.position;
  const hex = scanner.match(BYTES)?.[1];
  if (hex === undefined || hex.length % 2 === 1)
    scanner.fail("bytes are written as pairs of hexadecimal digits", start);
  return { kind: "Bytes", value: fromHex(hex), start, end: scanner.position };
}

/** A date, a time or a zone. Written together, they are a record. */
function parseTemporal(scanner: Scanner): Expr | undefined {
  const start = scanner.position;
  const fields: Field[] = [];
  const add = (label: string, literal: OpaqueLiteral): void => {
    if (!isInRange(literal)) scanner.fail(`there is no such ${literal.kind}`, start, scanner.position);
    fields.push({ label, value: literal });
  };
  const date = scanner.match(DATE);
  if (date) add("date", { kind: "Date", year: Number(date[1]), month: Number(date[2]), day: Number(date[3]) });
  const time = date && !scanner.take(TIME_MARK) ? null : scanner.match(TIME);
  if (time) {
    const [, hour, minute, second, fraction = ""] = time;
    const seconds = { scaledSeconds: BigInt(second + fraction), precision: fraction.length };
    add("time", { kind: "Time", hour: Number(hour), minute: Number(minute), ...seconds });
  }
  const zone = time && scanner.take(UTC) ? ["Z", "+", "0", "0"] : date && !time ? null : scanner.match(ZONE);
  if (zone)
    add("timeZone", { kind: "TimeZone", ahead: zone[1] === "+", hours: Number(zone[2]), minutes: Number(zone[3]) });
  const [first, second] = fields;
  if (second) return { kind: "Record", fields, start, end: scanner.position };
  return first && { ...first.value, start, end: scanner.position };
}
