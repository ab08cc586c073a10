// Runs in the browser too, to sort a table.

const NUMBER = /^[-+−]?[$€£¥]?\d[\d,. \u00a0\u202f]*(?:e[-+]?\d+)? ?[%€]?$/i;
const WITH_POINT = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?(?:e[-+]?\d+)?$/i;

/** Whether a cell is written as a number, with any sign, currency, separators or percent sign. */
export const looksNumeric = (cell: string): boolean => NUMBER.test(cell);

/**
 * The value of each cell of a column; `undefined` for one that is no number. The decimal mark is the one with which
 * more cells can be read. Where that leaves a doubt, as `1,200` does, it is the mark of the language `lang`.
 */
export function cellNumbers(cells: readonly string[], lang: string): (number | undefined)[] {
  const bare = cells.map((cell) => (looksNumeric(cell.trim()) ? cell.replace("−", "-").replace(/[$€£¥%\s]/g, "") : ""));
  const count = (pattern: RegExp): number => bare.filter((text) => pattern.test(text)).length;
  const [points, commas] = [count(WITH_POINT), count(WITH_COMMA)];
  const hasComma = commas === points ? (1.5).toLocaleString(lang).includes(",") : commas > points;
  return bare.map((text) => {
    if (!(hasComma ? WITH_COMMA : WITH_POINT).test(text)) return undefined;
    const value = Number(hasComma ? text.replaceAll(".", "").replace(",", ".") : text.replaceAll(",", ""));
    return Number.isFinite(value) ? value : undefined;
  });
}
