import type { Table } from "./csv-parser.ts";
import type { Parsed } from "./parsed.ts";

/** Reads a table whose first row names its columns, as spreadsheets save it in any locale. Blank rows are skipped. */
export async function readCsv(text: string): Promise<Table> {
  const { parseCsv } = await import("./csv-parser.ts");
  return parseCsv(text);
}

/** Gives a parser that reads a table as a list of records of text, one for each row. */
export async function loadRecordsParser(): Promise<(text: string) => Parsed> {
  const { parseCsvRecords } = await import("./csv-parser.ts");
  return parseCsvRecords;
}
