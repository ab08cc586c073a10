import { join } from "node:path";
import type { EarlyReading, EarlyReadingJob } from "../finish/early-reading.ts";
import { type OutputReader, pureReaders } from "../finish/finish-steps.ts";
import { extractKeyIn, type Readings } from "../finish/readings.ts";
import { Spool } from "../finish/spool.ts";
import { asReader, type FoundEarly } from "../finish/step-inputs.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { WORK_FOLDER } from "./output-folder.ts";
import type { OutputUpdate } from "./output-update.ts";

/** Has the threads that make outputs read them for the finishing steps, and holds what they find. */
export class EarlyReadings {
  readonly #runner: PluginRunner;
  readonly #readers: readonly OutputReader[];
  readonly #earlier = new Map<string, Readings>();
  readonly #found = new Map<PlannedTarget, readonly (EarlyReading | undefined)[]>();
  readonly #spool: Spool;

  constructor({ pool, manifest, folder, fingerprintDigest }: OutputUpdate) {
    this.#runner = pool.runner;
    this.#readers = pureReaders(pool.runner.setup);
    this.#spool = new Spool(join(folder.root, WORK_FOLDER));
    for (const { outputsKey, files, readings = {} } of manifest.steps.values()) {
      // A step whose files are gone starts afresh, and needs every output prepared.
      const isUsable = outputsKey === fingerprintDigest && files.slice(0, 1).every((file) => folder.stat(file));
      if (isUsable) for (const [id, rows] of Object.entries(readings)) this.#earlier.set(id, rows);
    }
  }

  /** `undefined` where no pure reader picks the target. */
  jobFor(target: PlannedTarget): EarlyReadingJob | undefined {
    if (this.#readers.length === 0) return undefined;
    const { entry } = target;
    try {
      const knownKeys = this.#readers.map((reader) =>
        asReader(this.#runner, reader, target, () => reader.reads(entry))
          ? extractKeyIn(this.#earlier.get(reader.id)?.[target.destination])
          : undefined,
      );
      return knownKeys.some((key) => key !== undefined) ? { entryJson: JSON.stringify(entry), knownKeys } : undefined;
    } catch {
      // The step meets the same fault when it runs, and reports it in its plugin's name.
      return undefined;
    }
  }

  add(target: PlannedTarget, readings: readonly (EarlyReading | undefined)[] | undefined): void {
    if (readings) this.#found.set(target, readings);
  }

  find({ id }: OutputReader, target: PlannedTarget): FoundEarly | undefined {
    const found = this.#found.get(target)?.[this.#readers.findIndex((reader) => reader.id === id)];
    if (!found) return undefined;
    const { extractKey, prepared } = found;
    return { extractKey, prepared: prepared && ((buffer) => this.#spool.read(prepared, buffer)) };
  }

  close(): void {
    this.#spool.close();
  }
}
