type Row = Readonly<Record<string, string>>;

const typed = new WeakMap<readonly Row[], readonly object[]>();

/** The number that a cell holds, where writing it again gives the same text. `1.10` and `007` are no such cells. */
function numberIn(cell: string): number | bigint | undefined {
  if (/^(?:0|-?[1-9]\d*)$/.test(cell)) return Number.isSafeInteger(Number(cell)) ? Number(cell) : BigInt(cell);
  return /^-?\d+\.\d+$/.test(cell) && String(Number(cell)) === cell ? Number(cell) : undefined;
}

function isNumeric(column: string, rows: readonly Row[]): boolean {
  const numbers = rows.filter((row) => row[column] !== "").map((row) => numberIn(row[column] ?? ""));
  if (numbers.length === 0 || numbers.includes(undefined)) return false;
  // One fraction makes the column Double, which would round a long whole number.
  const hasFraction = numbers.some((number) => typeof number === "number" && !Number.isInteger(number));
  return !hasFraction || numbers.every((number) => typeof number === "number");
}

/** Dhall cannot read a number out of text, so a column of numbers comes as numbers, and its gaps as `None`. */
export function typedRows(rows: readonly Row[]): readonly object[] {
  const known = typed.get(rows);
  if (known) return known;
  const numeric = new Set(Object.keys(rows[0] ?? {}).filter((column) => isNumeric(column, rows)));
  const result = rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([column, cell]) => [column, numeric.has(column) ? (numberIn(cell) ?? null) : cell]),
    ),
  );
  typed.set(rows, result);
  return result;
}
