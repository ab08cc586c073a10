import { type Parsed, SiteError, type Table, writeJson } from "@kitchensink/core";
import { type DatasetSource, parseDataset, parseTable } from "./read.ts";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value) && value.every((item) => typeof item !== "object")) return value.join(", ");
  return typeof value === "object" ? writeJson(value) : String(value);
}

function recordsToTable(records: readonly Record<string, unknown>[], parsed: Parsed, text: string): Table {
  const columns = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) columns.add(name);
  const cell = (record: Record<string, unknown>, row: number, name: string): string => {
    const value = Object.hasOwn(record, name) ? record[name] : undefined;
    // A price of 1.10 keeps its zero.
    const span = typeof value === "number" ? parsed.locate([row, name]) : undefined;
    const written = span && text.slice(span.offset, span.offset + span.length);
    return written && Number(written) === value ? written : cellText(value);
  };
  const names = [...columns];
  return { columns: names, rows: records.map((record, row) => names.map((name) => cell(record, row, name))) };
}

/** A CSV dataset, or a list of records, as rows of text. */
export async function tabulate(source: DatasetSource): Promise<Table> {
  if (source.format === "csv") return parseTable(source);
  const parsed = await parseDataset(source);
  if (parsed && Array.isArray(parsed.value) && parsed.value.every(isRecord)) {
    return recordsToTable(parsed.value, parsed, source.text);
  }
  throw new SiteError(`the dataset "${source.name}" is not a table`, {
    hint: "a table is CSV, or a list of records in JSON or YAML",
  });
}
