// Runs in the browser too, to sort a table.

const NUMBER = /^[-+−]?[$€£¥]?\d[\d,. \u00a0\u202f]*(?:e[-+]?\d+)? ?[%€]?$/i;
const WITH_POINT = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?(?:e[-+]?\d+)?$/i;

/** Whether a cell is written as a number, with any sign, currency, separators or percent sign. */
export const looksNumeric = (cell: string): boolean => NUMBER.test(cell);

const bareNumber = (cell: string): string =>
  looksNumeric(cell.trim()) ? cell.replace("−", "-").replace(/[$€£¥%\s]/g, "") : "";

/** How many more cells can be read with a decimal comma than with a decimal point. */
function leadOfComma(cells: readonly string[]): number {
  return cells
    .map(bareNumber)
    .reduce((lead, text) => lead + Number(WITH_COMMA.test(text)) - Number(WITH_POINT.test(text)), 0);
}

/**
 * The value of each cell of a column; `undefined` for one that is no number. Where the column leaves its decimal mark
 * in doubt, as `1,200` does, the `rows` of its whole table decide, and after them the language `lang`.
 */
export function cellNumbers(
  cells: readonly string[],
  lang: string,
  rows: readonly (readonly string[])[] = [],
): (number | undefined)[] {
  const lead = leadOfComma(cells) || leadOfComma(rows.flat());
  const hasComma = lead === 0 ? (1.5).toLocaleString(lang).includes(",") : lead > 0;
  return cells.map(bareNumber).map((text) => {
    if (!(hasComma ? WITH_COMMA : WITH_POINT).test(text)) return undefined;
    const value = Number(hasComma ? text.replaceAll(".", "").replace(",", ".") : text.replaceAll(",", ""));
    return Number.isFinite(value) ? value : undefined;
  });
}
