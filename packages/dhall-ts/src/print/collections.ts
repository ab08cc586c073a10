import type { Span } from "../errors/source.ts";
import type { Expr, ExprOf, Field, RecordEntry } from "../syntax/expression.ts";
import { showLabel, showVariableName } from "../syntax/names.ts";
import {
  align,
  concat,
  type Doc,
  either,
  group,
  HARD_LINE,
  hanging,
  indent,
  LINE,
  SOFT_LINE,
  sequence,
} from "./document.ts";
import type { Printer } from "./printer-parts.ts";

/** Of all the keywords, `Some` may label an entry bare, so that `merge` can handle an Optional. */
function showEntryLabel(label: string): string {
  return label === "Some" ? label : showLabel(label);
}

interface Entry {
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly print: () => Doc;
}

/** Entries between brackets. Over several lines, the separators lead. */
function enclose(printer: Printer, [open, separator, close]: string, entries: readonly Entry[], whole: Span): Doc {
  const { comments } = printer;
  const gap = separator === "," ? SOFT_LINE : LINE;
  const parts: Doc[] = [];
  for (const [index, { start, end, print }] of entries.entries()) {
    if (index > 0) parts.push(gap, `${separator} `);
    else parts.push(open === "," ? either(" ", concat(HARD_LINE, ", ")) : `${open} `);
    parts.push(comments.anyBefore(start) ? align(comments.before(start), print()) : print(), comments.trailing(end));
  }
  return concat(sequence(parts), comments.closing(whole.end, "  "), LINE, close as string);
}

export function printList(printer: Printer, list: ExprOf<"List">): Doc {
  const entries = list.items.map((item) => ({
    start: item.start,
    end: item.end,
    print: () => printer.expression(item),
  }));
  return group(enclose(printer, "[,]", entries, list));
}

export function printFieldTypes(printer: Printer, type: ExprOf<"RecordType" | "UnionType">): Doc {
  if (type.fields.length === 0) return type.kind === "RecordType" ? "{}" : "<>";
  const entries = type.fields.map(({ label, value, start, end }: Field<Expr | undefined>) => ({
    start,
    end: value ? value.end : end,
    print: () =>
      value ? group(showEntryLabel(label), " :", indent(2, LINE, printer.expression(value))) : showEntryLabel(label),
  }));
  return group(enclose(printer, type.kind === "RecordType" ? "{,}" : "<|>", entries, type));
}

function recordEntries(printer: Printer, record: ExprOf<"Record">): Entry[] {
  const written = record.written ?? record.fields.map((field) => ({ ...field, path: [field.label] }));
  return written.map((entry) => ({
    start: entry.start,
    end: entry.value.end,
    print: () => printEntry(printer, entry),
  }));
}

export function printRecord(printer: Printer, record: ExprOf<"Record">): Doc {
  return record.fields.length === 0 ? "{=}" : group(enclose(printer, "{,}", recordEntries(printer, record), record));
}

function printEntry(printer: Printer, { path, value }: RecordEntry): Doc {
  const key = path.map(showEntryLabel).join(".");
  if (value.kind === "Variable" && value.index === 0 && key === showVariableName(value.name)) return key;
  const inner = value.kind === "Some" ? value.value : value;
  if (printer.comments.anyBefore(inner.start)) return group(key, " =", indent(2, LINE, printer.expression(value)));
  const lead = value.kind === "Some" ? " = Some" : " =";
  if (inner.kind === "Complete") return concat(key, lead, " ", indent(2, printCompletion(printer, inner)));
  if (inner.kind === "Record" || inner.kind === "List") return group(key, lead, LINE, printer.expression(inner));
  return group(key, lead, indent(2, LINE, inner === value ? printer.expression(value) : printer.operand(inner)));
}

/** Its lines keep the indentation around it, so that nested completions do not drift to the right. */
export function printCompletion(printer: Printer, { schema, record }: ExprOf<"Complete">): Doc {
  const head = concat(printer.selection(schema), "::");
  if (record.kind !== "Record" || record.fields.length === 0) return concat(head, printer.selection(record));
  return hanging(head, "{", enclose(printer, ",,}", recordEntries(printer, record), record));
}
