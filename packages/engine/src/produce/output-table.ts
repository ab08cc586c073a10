import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { FileState } from "./output-folder.ts";

export interface Output extends FileState {
  /** The hash of the rule that made the file. Empty where that rule must run again. */
  readonly hash: string;
}

/** An output as a manifest's file has it. */
export type OutputRow = readonly [file: string, hash: string, digest: string, signature: string];

// Taking a list apart by name runs an iterator, which shows when there are thousands.
const outputIn = (row: OutputRow): Output => ({ hash: row[1], digest: row[2], signature: row[3] });
const rowOf = (file: string, { hash, digest, signature }: Output): OutputRow => [file, hash, digest, signature];

/** The files that our builds wrote. Those of a plan's targets are kept in its order, and found with no search. */
export class OutputTable {
  readonly #plan: Plan;
  readonly #ofTargets: (Output | undefined)[];
  readonly #unplanned = new Map<string, Output>();

  constructor(plan: Plan, rows: readonly OutputRow[] = []) {
    this.#plan = plan;
    const planned = plan.lineUp(rows, (row) => this.#unplanned.set(row[0], outputIn(row)));
    this.#ofTargets = planned.map((row) => row && outputIn(row));
  }

  /** `file` is a path from the output folder, or the target that makes it. */
  get(file: string | PlannedTarget): Output | undefined {
    if (typeof file !== "string") return this.#ofTargets[file.index];
    return this.#unplanned.get(file) ?? this.#ofTargets[this.#plan.at(file)?.index ?? -1];
  }

  /** With no `output`, the file is forgotten. */
  set(file: string | PlannedTarget, output: Output | undefined): void {
    const place = typeof file === "string" ? (this.#plan.at(file) ?? file) : file;
    if (typeof place !== "string") this.#ofTargets[place.index] = output;
    else if (output) this.#unplanned.set(place, output);
    else this.#unplanned.delete(place);
  }

  /** The files that no target makes: those of finishing steps, and those that are no longer part of the site. */
  unplannedFiles(): string[] {
    return [...this.#unplanned.keys()];
  }

  rows(): OutputRow[] {
    const rows: OutputRow[] = [];
    this.#plan.targets.forEach(({ file, index }) => {
      const output = this.#ofTargets[index];
      if (output) rows.push(rowOf(file, output));
    });
    this.#unplanned.forEach((output, file) => void rows.push(rowOf(file, output)));
    return rows;
  }
}
