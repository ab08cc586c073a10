import type { Expr, Field, RecordEntry } from "../syntax/expression.ts";
import type { Parser } from "./parser.ts";

const FIELD_START = /[\w`][\w`/.-]*\s*=/y;

/** From an opening bracket to its closing one. A separator may also lead and trail. */
export function parseEntries<T>(parser: Parser, separator: string, close: string, entry: (parser: Parser) => T): T[] {
  const entries: T[] = [];
  parser.position++;
  parser.eatSpaced(separator);
  while (!parser.eatSpaced(close)) {
    parser.skipSpace();
    entries.push(entry(parser));
    if (parser.eatSpaced(close)) break;
    if (!parser.eatSpaced(separator)) failOnGap(parser, separator, close);
  }
  return entries;
}

function failOnGap(parser: Parser, separator: string, close: string): never {
  parser.skipSpace();
  const { position, lastArgument } = parser;
  // In `{ a = 1 b = 2 }`, the `b` was read as an argument of `1`.
  if (close === "}" && parser.next === "=" && lastArgument >= 0) {
    parser.position = lastArgument;
    if (lastArgument + parser.peek(FIELD_START).length === position + 1) {
      parser.fail("a comma is missing before this field", lastArgument, lastArgument + parser.peekWord().length);
    }
    parser.position = position;
  }
  parser.expected(`\`${separator}\` or \`${close}\``);
}

export function parseList(parser: Parser): Expr {
  const start = parser.position;
  const items = parseEntries(parser, ",", "]", () => parser.expression());
  if (items.length === 0) {
    const hint = "write `[] : List Text`, in parentheses where it is an argument or an operand";
    parser.fail("an empty list needs its type", start, parser.position, hint);
  }
  return { kind: "List", items, start, end: parser.position };
}

export function parseUnion(parser: Parser): Expr {
  const start = parser.position;
  return { kind: "UnionType", fields: parseEntries(parser, "|", ">", parseAlternative), start, end: parser.position };
}

function parseAlternative(parser: Parser): Field<Expr | undefined> {
  const start = parser.position;
  const label = parser.label("entry");
  const end = parser.position;
  return { label, value: parser.eatColon() ? parser.expression() : undefined, start, end };
}

export function parseRecord(parser: Parser): Expr {
  const start = parser.position;
  parser.eat("{");
  parser.eatSpaced(",");
  if (parser.eatSpaced("=")) {
    parser.eatSpaced(",");
    parser.expect("}");
    return { kind: "Record", fields: [], start, end: parser.position };
  }
  const isType = parser.eatSpaced("}") || startsFieldType(parser);
  parser.position = start;
  if (isType) {
    return {
      kind: "RecordType",
      fields: parseEntries(parser, ",", "}", parseFieldType),
      start,
      end: parser.position,
    };
  }
  const written = parseEntries(parser, ",", "}", parseRecordEntry);
  return { kind: "Record", fields: mergeEntries(written), written, start, end: parser.position };
}

function startsFieldType(parser: Parser): boolean {
  parser.skipSpace();
  if (parser.next === '"')
    parser.expected("a name", "a record is written { name = value }, with no quotes on the name");
  parser.label("entry");
  return parser.eatSpaced(":");
}

function parseFieldType(parser: Parser): Field {
  const start = parser.position;
  const label = parser.label("entry");
  const end = parser.position;
  if (!parser.eatColon()) {
    parser.skipSpace();
    parser.expected("`:`", "the first field makes this a record type; a record's fields all take `=`");
  }
  return { label, value: parser.expression(), start, end };
}

function parseRecordEntry(parser: Parser): RecordEntry {
  const start = parser.position;
  const name = parser.label("entry");
  const path = [name];
  while (parser.eatSpaced(".")) {
    parser.descend();
    parser.skipSpace();
    path.push(parser.label("entry"));
  }
  const end = parser.position;
  let value: Expr = { kind: "Variable", name, index: 0, start, end };
  if (path.length > 1 || parser.eatSpaced("=") || parser.eatSpaced(":")) {
    parser.position = end;
    parser.expect("=");
    parser.skipSpace();
    value = parser.expression();
  }
  parser.ascend(path.length - 1);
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
