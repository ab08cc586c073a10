import type { Timings } from "@kitchensink/engine";

/** Indented lines whose columns are aligned. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd());
}

export function timingLines({ phases, plugins }: Timings): string[] {
  const rows = (entries: [string, number][]): string[] =>
    table(entries.map(([name, time]) => [`${time.toFixed(0).padStart(6)} ms`, name]));
  return [
    "By phase",
    ...rows(Object.entries(phases)),
    "By plugin, over all threads",
    ...rows(Object.entries(plugins).sort(([, a], [, b]) => b - a)),
  ];
}
