import { median } from "../serve/median.ts";
import type { Run } from "./generators.ts";

/** The runs of each kind of work, and the bars that their medians must meet. */
export class Tally {
  readonly #runs = new Map<string, Run[]>();

  add(name: string, run: Run | undefined): void {
    if (!run) return;
    this.#runs.set(name, [...(this.#runs.get(name) ?? []), run]);
    console.error(`  ${name}: ${run.seconds.toFixed(2)} s`);
  }

  /** `NaN` for work that was not run. */
  median(name: string, measure: keyof Run = "seconds"): number {
    return median(this.#runs.get(name)?.map((run) => run[measure]) ?? []);
  }

  printRuns(): void {
    console.log("| Work | Seconds | CPU seconds | Peak MB | Outputs |\n| --- | --- | --- | --- | --- |");
    for (const name of this.#runs.keys()) {
      const figures = [
        this.median(name).toFixed(2),
        this.median(name, "cpuSeconds").toFixed(2),
        this.median(name, "megabytes").toFixed(0),
        this.median(name, "outputs"),
      ];
      console.log(`| ${name} | ${figures.join(" | ")} |`);
    }
  }
}

export type Bar = readonly [what: string, figure: number, atMost: number];

/** A missed bar sets the exit status. */
export function printBars(bars: readonly Bar[]): void {
  console.log("\n| Figure | Measured | Bar | |\n| --- | --- | --- | --- |");
  for (const [what, figure, atMost] of bars.filter(([, figure]) => !Number.isNaN(figure))) {
    console.log(`| ${what} | ${figure.toPrecision(3)} | ${atMost} | ${figure <= atMost ? "met" : "MISSED"} |`);
    if (figure > atMost) process.exitCode = 1;
  }
}
