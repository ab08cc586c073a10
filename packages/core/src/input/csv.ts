/** Every row has one cell for each column. */
export interface Table {
  columns: string[];
  rows: string[][];
}

/** Reads a table whose first row names its columns, as spreadsheets save it in any locale. Blank rows are skipped. */
export async function readCsv(text: string): Promise<Table> {
  const { parseCsv } = await import("./csv-parser.ts");
  return parseCsv(text);
}
