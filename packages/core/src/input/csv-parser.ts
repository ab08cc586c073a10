import { CsvError, type Options, parse } from "csv-parse/sync";
import { SiteError } from "../diagnostics/site-error.ts";
import type { Parsed } from "./parsed.ts";

/** Every row has one cell for each column. */
export interface Table {
  columns: string[];
  rows: string[][];
}

const DELIMITERS = ["\t", ";", ",", "|"];
const REMOVE_TITLE = "remove any lines above the row that names the columns";
const SAMPLE_LENGTH = 16_384;

export function parseCsv(text: string): Table {
  return parseRows(text).table;
}

/** A table as a list of records of text. A complaint about a cell points at its row. */
export function parseCsvRecords(text: string): Parsed {
  const { table, offsetOfRow } = parseRows(text);
  const { columns, rows } = table;
  return {
    value: rows.map((row) => Object.fromEntries(columns.map((name, column) => [name, row[column]]))),
    locate: ([row]) => (typeof row === "number" ? { offset: offsetOfRow(row), length: 1 } : undefined),
  };
}

function parseRows(text: string): { readonly table: Table; offsetOfRow(row: number): number } {
  const [preamble = "", declared] = /^\ufeff?(?:\s*"?sep=(.)"?[ ,;]*(?:\r\n?|\n|$))?/i.exec(text) ?? [];
  const body = text.slice(preamble.length);
  const sample = sampleLines(body);
  const delimiter = declared ?? guessDelimiter(sample);
  const headings = sample[0]?.split(delimiter).slice(1) ?? [];
  const options: Options = {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    // A space after every comma of the first row is a style, not data.
    ltrim: headings.length > 0 && headings.every((heading) => heading.startsWith(" ")),
  };
  const offsetOf = (record: number): number => preamble.length + recordOffset(body, options, record);
  const failAt = (record: number, message: string, hint: string): never => {
    throw new SiteError(message, { hint, offset: offsetOf(record), length: 1 });
  };

  let records: string[][];
  try {
    records = parse(body, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const hint = 'close the quote; a quote inside a quoted cell is written ""';
    return failAt(Number(error.records), "invalid CSV: a quoted cell of this row does not end", hint);
  }

  let columns: string[] | undefined;
  let headerAt = 0;
  const rows: string[][] = [];
  const recordOfRow: number[] = [];
  for (const [index, cells] of records.entries()) {
    const filled = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
    if (filled === 0) continue;
    if (!columns) [columns, headerAt] = [cells.map((name) => name.trim()), index];
    else if (filled <= columns.length) {
      rows.push(columns.map((_, column) => cells[column] ?? ""));
      recordOfRow.push(index);
    } else {
      const message = `invalid CSV: this row has ${filled} cells, but the first row names ${columns.length}`;
      const quoteIt = `put double quotes around a cell that holds ${JSON.stringify(delimiter)}`;
      failAt(index, message, columns.length === 1 ? `${REMOVE_TITLE}, or ${quoteIt}` : quoteIt);
    }
  }
  if (columns && isTitle(columns, rows[0] ?? [])) {
    failAt(headerAt, "invalid CSV: the first row looks like a title, as it leaves columns unnamed", REMOVE_TITLE);
  }
  return { table: withoutEmptyEnd(columns ?? [], rows), offsetOfRow: (row) => offsetOf(recordOfRow[row] ?? 0) };
}

/** A first column of labels often has no name, and so has a column of remarks. More than that is no header. */
function isTitle(first: readonly string[], second: readonly string[]): boolean {
  const unnamed = first.filter((name, index) => index > 0 && name === "" && second[index]?.trim()).length;
  return unnamed > 1 || (unnamed === 1 && first.filter(Boolean).length === 1);
}

/** Spreadsheets save the cells that were once touched, as columns with no name and no data. */
function withoutEmptyEnd(columns: string[], rows: string[][]): Table {
  const width = columns.findLastIndex((name, index) => name !== "" || rows.some((row) => row[index] !== "")) + 1;
  if (width === columns.length) return { columns, rows };
  return { columns: columns.slice(0, width), rows: rows.map((row) => row.slice(0, width)) };
}

/** The first whole rows, without their quoted cells. */
function sampleLines(text: string): string[] {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, "q")
    .split(/[\r\n]+/);
  if (text.length > SAMPLE_LENGTH && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim() !== "");
}

/** Of the characters that divide the first row, the one that divides the most rows alike, then into the most cells. */
function guessDelimiter(lines: readonly string[]): string {
  const candidates = DELIMITERS.map((delimiter) => {
    const widths = lines.map((line) => line.split(delimiter).length);
    const [width = 1] = widths;
    return { delimiter, width, alike: widths.filter((other) => other === width).length };
  }).filter(({ width }) => width > 1);
  return candidates.sort((a, b) => b.alike - a.alike || b.width - a.width)[0]?.delimiter ?? ",";
}

function recordOffset(text: string, options: Options, record: number): number {
  if (record === 0) return 0;
  let bytes = 0;
  const noteEnd: Options["on_record"] = (cells, context) => {
    bytes = context.bytes;
    return cells;
  };
  parse(text, { ...options, to: record, on_record: noteEnd });
  return new TextDecoder().decode(new TextEncoder().encode(text).subarray(0, bytes)).length;
}
