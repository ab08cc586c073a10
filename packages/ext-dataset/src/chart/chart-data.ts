import { SiteError } from "@kitchensink/core";
import { cellNumbers, looksNumeric } from "../cell-numbers.ts";
import { columnIndex, type FoundTable } from "../find-table.ts";
import { placeIn } from "../placed-text.ts";

/** One column of numbers. */
export interface Series {
  readonly name: string;
  /** One for each row; `undefined` where its cell is empty. */
  readonly values: readonly (number | undefined)[];
  /** The cells as written, for tooltips. */
  readonly cells: readonly string[];
}

/** What a chart shows. */
export interface ChartData {
  /** The cells of the `x` column. */
  readonly labels: readonly string[];
  readonly axis: "category" | "number" | "date";
  /** Where each row lies on the axis: its index, its number, or its time in milliseconds. */
  readonly positions: readonly number[];
  readonly series: readonly Series[];
  /** The places of the columns that are shown, `x` first. */
  readonly indexes: readonly number[];
}

const ISO_DATE = /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d(?::[\d.]+)?(Z|[-+]\d\d:\d\d)?)?)?$/;

const cellsOf = ({ rows }: FoundTable, column: number): string[] => rows.map((row) => row[column]?.trim() ?? "");

/** A time with no zone is read as UTC, so that the chart is the same on every machine. */
function timeOf(cell: string): number {
  const found = ISO_DATE.exec(cell);
  if (!found) return Number.NaN;
  return Date.parse(cell.replace(" ", "T") + (cell.includes(":") && !found[1] ? "Z" : ""));
}

function readAxis(labels: readonly string[], lang: string): Pick<ChartData, "axis" | "positions"> {
  const times = labels.map(timeOf);
  if (times.every(Number.isFinite)) return { axis: "date", positions: times };
  const numbers = cellNumbers(labels, lang);
  if (numbers.every((value) => value !== undefined)) return { axis: "number", positions: numbers };
  return { axis: "category", positions: labels.map((_, index) => index) };
}

/** Half is enough, so that one mistyped cell is reported, and does not make its column vanish. */
function isMostlyNumbers(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.length > 0 && filled.filter(looksNumeric).length * 2 >= filled.length;
}

function readSeries(table: FoundTable, column: number, lang: string): Series {
  const [name = "", cells] = [table.columns[column], cellsOf(table, column)];
  const values = cellNumbers(cells, lang, table.rows);
  const row = cells.findIndex((cell, index) => cell !== "" && values[index] === undefined);
  if (row < 0) return { name, values, cells };
  // Rows keep no places, so each is looked for after the one before.
  const { text } = table.source;
  const offset = cells.slice(0, row + 1).reduce((from, cell) => Math.max(from, text.indexOf(cell, from)), 0);
  throw new SiteError(`"${cells[row]}", in the column "${name}", is not a number`, {
    location: placeIn(table.source, offset, cells[row]?.length),
    hint: 'leave the cell empty for a gap, or name other columns in "y"',
  });
}

/** By default `x` is the first column, and `y` all the other columns of numbers. */
export function chartData(
  table: FoundTable,
  x: string | undefined,
  y: readonly string[] | undefined,
  lang: string,
): ChartData {
  const { name } = table.source;
  if (table.rows.length === 0) throw new SiteError(`the dataset "${name}" has no rows to draw`);
  const across = x === undefined ? 0 : columnIndex(table, x, ["x"]);
  const isDrawn = (column: number): boolean => column !== across && isMostlyNumbers(cellsOf(table, column));
  const drawn = y?.map((column) => columnIndex(table, column, ["y"])) ?? [...table.columns.keys()].filter(isDrawn);
  const series = drawn.map((column) => readSeries(table, column, lang));
  if (!series.some(({ values }) => values.some((value) => value !== undefined))) {
    const hint = `a chart needs one beside "${table.columns[across]}", which gives its labels`;
    throw new SiteError(`the dataset "${name}" has no column of numbers to draw`, { hint });
  }
  const labels = cellsOf(table, across);
  return { labels, ...readAxis(labels, lang), series, indexes: [across, ...drawn] };
}
