import type { Table } from "@kitchensink/core";
import { cellNumbers } from "../cell-numbers.ts";

type Rows = Table["rows"];

export interface Sorting {
  readonly column: number;
  readonly order: "ascending" | "descending";
}

/** Numbers come in the order of their values and before text, which is in that of `lang`. Empty cells stay last. */
export function sortRows(rows: Rows, { column, order }: Sorting, lang: string): Rows {
  const cells = rows.map((row) => row[column] ?? "");
  const numbers = cellNumbers(cells, lang, rows);
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const direction = order === "ascending" ? 1 : -1;
  const keyed = rows.map((row, index) => {
    const [text = "", number] = [cells[index], numbers[index]];
    return { row, text, number, group: number !== undefined ? 0 : text.trim() ? 1 : 2 };
  });
  // Equal values may be whole numbers that differ only past the digits that a double holds.
  keyed.sort((a, b) => a.group - b.group || direction * ((a.number ?? 0) - (b.number ?? 0) || compare(a.text, b.text)));
  return keyed.map(({ row }) => row);
}

const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** The rows that hold every word of `query`, in any cells, whatever their letter case and accents. */
export function filterRows(rows: Rows, query: string): Rows {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter((row) => {
    const text = fold(row.join("\n"));
    return words.every((word) => text.includes(word));
  });
}
