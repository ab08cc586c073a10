import type { Expr, Field, RecordEntry } from "../syntax/expression.ts";
import { parseExpression } from "./expression.ts";
import type { Scanner } from "./scanner.ts";

const FIELD_START = /[\w`][\w`/.-]*\s*=/y;

/** From an opening bracket to its closing one. A separator may also lead and trail. */
export function parseEntries<T>(
  scanner: Scanner,
  separator: string,
  close: string,
  entry: (scanner: Scanner) => T,
): T[] {
  const entries: T[] = [];
  scanner.position++;
  scanner.eatSpaced(separator);
  while (!scanner.eatSpaced(close)) {
    scanner.skipSpace();
    entries.push(entry(scanner));
    if (scanner.eatSpaced(close)) break;
    if (!scanner.eatSpaced(separator)) failOnGap(scanner, separator, close);
  }
  return entries;
}

function failOnGap(scanner: Scanner, separator: string, close: string): never {
  scanner.skipSpace();
  const { position, lastArgument } = scanner;
  // In `{ a = 1 b = 2 }`, the `b` was read as an argument of `1`.
  if (close === "}" && scanner.next === "=" && lastArgument >= 0) {
    scanner.position = lastArgument;
    if (lastArgument + scanner.peek(FIELD_START).length === position + 1) {
      scanner.fail("a comma is missing before this field", lastArgument, lastArgument + scanner.peekWord().length);
    }
    scanner.position = position;
  }
  scanner.expected(`\`${separator}\` or \`${close}\``);
}

export function parseList(scanner: Scanner): Expr {
  const start = scanner.position;
  const items = parseEntries(scanner, ",", "]", parseExpression);
  if (items.length === 0) {
    const hint = "write `[] : List Text`, in parentheses where it is an argument or an operand";
    scanner.fail("an empty list needs its type", start, scanner.position, hint);
  }
  return { kind: "List", items, start, end: scanner.position };
}

export function parseUnion(scanner: Scanner): Expr {
  const start = scanner.position;
  return { kind: "UnionType", fields: parseEntries(scanner, "|", ">", parseAlternative), start, end: scanner.position };
}

function parseAlternative(scanner: Scanner): Field<Expr | undefined> {
  const start = scanner.position;
  const label = scanner.label("entry");
  const end = scanner.position;
  return { label, value: scanner.eatColon() ? parseExpression(scanner) : undefined, start, end };
}

export function parseRecord(scanner: Scanner): Expr {
  const start = scanner.position;
  scanner.eat("{");
  scanner.eatSpaced(",");
  if (scanner.eatSpaced("=")) {
    scanner.eatSpaced(",");
    scanner.expect("}");
    return { kind: "Record", fields: [], start, end: scanner.position };
  }
  const isType = scanner.eatSpaced("}") || startsFieldType(scanner);
  scanner.position = start;
  if (isType) {
    return {
      kind: "RecordType",
      fields: parseEntries(scanner, ",", "}", parseFieldType),
      start,
      end: scanner.position,
    };
  }
  const written = parseEntries(scanner, ",", "}", parseRecordEntry);
  return { kind: "Record", fields: mergeEntries(written), written, start, end: scanner.position };
}

function startsFieldType(scanner: Scanner): boolean {
  scanner.skipSpace();
  if (scanner.next === '"')
    scanner.expected("a name", "a record is written { name = value }, with no quotes on the name");
  scanner.label("entry");
  return scanner.eatSpaced(":");
}

function parseFieldType(scanner: Scanner): Field {
  const start = scanner.position;
  const label = scanner.label("entry");
  const end = scanner.position;
  if (!scanner.eatColon()) {
    scanner.skipSpace();
    scanner.expected("`:`", "the first field makes this a record type; a record's fields all take `=`");
  }
  return { label, value: parseExpression(scanner), start, end };
}

function parseRecordEntry(scanner: Scanner): RecordEntry {
  const start = scanner.position;
  const name = scanner.label("entry");
  const path = [name];
  while (scanner.eatSpaced(".")) {
    scanner.descend();
    scanner.skipSpace();
    path.push(scanner.label("entry"));
  }
  const end = scanner.position;
  let value: Expr = { kind: "Variable", name, index: 0, start, end };
  if (path.length > 1 || scanner.eatSpaced("=") || scanner.eatSpaced(":")) {
    scanner.position = end;
    scanner.expect("=");
    scanner.skipSpace();
    value = parseExpression(scanner);
  }
  scanner.ascend(path.length - 1);
  return { path, value, start, end };
}

/** `{ a.b = 1, a.c = 2 }` means `{ a = { b = 1 } ∧ { c = 2 } }`. */
export function mergeEntries(entries: readonly RecordEntry[]): Field[] {
  const groups = new Map<string, [Field, ...Field[]]>();
  for (const { path, value, start, end } of entries) {
    let field: Field = { label: path.at(-1) as string, value, start, end };
    for (let index = path.length - 2; index >= 0; index--) {
      field = { label: path[index] as string, value: { kind: "Record", fields: [field], start, end }, start, end };
    }
    const group = groups.get(field.label);
    if (group) group.push(field);
    else groups.set(field.label, [field]);
  }
  return Array.from(groups.values(), (group): Field => {
    if (group.length === 1) return group[0];
    const operands = group.map(({ value }) => value);
    return {
      ...group[0],
      value: {
        kind: "Operator",
        operator: "/\\",
        operands,
        repeated: group[1],
        start: group[0].start,
        end: group[0].end,
      },
    };
  });
}
