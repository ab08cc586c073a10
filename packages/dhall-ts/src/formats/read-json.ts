import { Decimal } from "../convert/data.ts";
import { DhallError } from "../errors/dhall-error.ts";
import type { Source } from "../errors/source.ts";
import { Scanner } from "../parse/scanner.ts";

const SPACE = /[ \t\r\n]*/y;
const PLAIN_RUN = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;

/** Unlike `JSON.parse`, keeps every digit, tells `1.0` from `1`, keeps the order of keys and says where a fault is. */
export function readJson(source: Source): unknown {
  const scanner = new Scanner(source.text);
  return DhallError.within(source, {}, () => {
    const data = readValue(scanner);
    if (scanner.next !== "") scanner.expected("the end of the JSON");
    return data;
  });
}

function readValue(scanner: Scanner): unknown {
  scanner.take(SPACE);
  scanner.descend();
  let data: unknown;
  if (scanner.eat("[")) data = readEntries(scanner, "]", readValue);
  else if (scanner.eat("{")) data = readObject(scanner);
  else if (scanner.next === '"') data = readString(scanner);
  else data = readNumber(scanner) ?? JSON.parse(scanner.take(WORD) || scanner.expected("a JSON value"));
  scanner.ascend();
  scanner.take(SPACE);
  return data;
}

function readEntries<T>(scanner: Scanner, close: string, read: (scanner: Scanner) => T): T[] {
  const entries: T[] = [];
  scanner.take(SPACE);
  if (scanner.eat(close)) return entries;
  do entries.push(read(scanner));
  while (scanner.eat(","));
  return scanner.eat(close) ? entries : scanner.expected(`\`,\` or \`${close}\``);
}

function readObject(scanner: Scanner): Map<string, unknown> {
  const members = new Map<string, unknown>();
  readEntries(scanner, "}", () => {
    scanner.take(SPACE);
    const start = scanner.position;
    const key = scanner.next === '"' ? readString(scanner) : scanner.expected("a key in double quotes");
    if (members.has(key)) scanner.fail("this key is given twice", start, scanner.position);
    scanner.take(SPACE);
    members.set(key, scanner.eat(":") ? readValue(scanner) : scanner.expected("`:`"));
  });
  return members;
}

function readString(scanner: Scanner): string {
  const start = scanner.position++;
  while (!scanner.eat('"')) if (!scanner.take(PLAIN_RUN)) scanner.expected("a closing quote or a valid escape");
  return JSON.parse(scanner.text.slice(start, scanner.position));
}

function readNumber(scanner: Scanner): bigint | Decimal | undefined {
  const start = scanner.position;
  const digits = scanner.take(NUMBER);
  if (!/[.e]/i.test(digits)) return digits ? BigInt(digits) : undefined;
  if (!Number.isFinite(Number(digits))) scanner.fail("this number is too large for a Double", start, scanner.position);
  return new Decimal(Number(digits));
}
