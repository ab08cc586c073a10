import { join } from "node:path";
import type { EarlyReading, EarlyReadingJob } from "../finish/early-reading.ts";
import { type OutputReader, pureReaders } from "../finish/finish-steps.ts";
import type { Reading } from "../finish/readings.ts";
import { Spool } from "../finish/spool.ts";
import { asReader, type FoundEarly } from "../finish/step-inputs.ts";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { WORK_FOLDER } from "./output-folder.ts";
import type { OutputUpdate } from "./output-update.ts";

/** Has the threads that make outputs read them for the finishing steps, and holds what they find. */
export class EarlyReadings {
  readonly #runner: PluginRunner;
  readonly #readers: readonly OutputReader[];
  /** The last build's readings, by the id of a reader and then the index of a target. */
  readonly #earlier = new Map<string, readonly (Reading | undefined)[]>();
  /** By the index of a target, and then that of a reader. */
  readonly #found: (readonly (EarlyReading | undefined)[] | undefined)[];
  readonly #spool: Spool;

  constructor(plan: Plan, { pool, manifest, folder, fingerprintDigest }: OutputUpdate) {
    this.#runner = pool.runner;
    this.#readers = pureReaders(pool.runner.setup);
    this.#found = new Array(plan.targets.length);
    this.#spool = new Spool(join(folder.root, WORK_FOLDER));
    for (const { outputsKey, files, readingsByReader = {} } of manifest.steps.values()) {
      // A step whose files are gone starts afresh, and needs every output prepared.
      const isUsable = outputsKey === fingerprintDigest && files.slice(0, 1).every((file) => folder.stat(file));
      if (!isUsable) continue;
      for (const [id, readings] of Object.entries(readingsByReader)) this.#earlier.set(id, plan.lineUp(readings));
    }
  }

  /** `undefined` where no pure reader picks the target. */
  jobFor(target: PlannedTarget): EarlyReadingJob | undefined {
    if (this.#readers.length === 0) return undefined;
    const { entry } = target;
    try {
      const knownKeys = this.#readers.map((reader) =>
        asReader(this.#runner, reader, target, () => reader.reads(entry))
          ? (this.#earlier.get(reader.id)?.[target.index]?.[2] ?? "")
          : undefined,
      );
      return knownKeys.some((key) => key !== undefined) ? { entryJson: JSON.stringify(entry), knownKeys } : undefined;
    } catch {
      // The step meets the same fault when it runs, and reports it in its plugin's name.
      return undefined;
    }
  }

  add(target: PlannedTarget, readings: readonly (EarlyReading | undefined)[] | undefined): void {
    this.#found[target.index] = readings;
  }

  find({ id }: OutputReader, target: PlannedTarget): FoundEarly | undefined {
    const found = this.#found[target.index]?.[this.#readers.findIndex((reader) => reader.id === id)];
    if (!found) return undefined;
    const { extractKey, prepared } = found;
    return { extractKey, prepared: prepared && ((buffer) => this.#spool.read(prepared, buffer)) };
  }

  close(): void {
    this.#spool.close();
  }
}
