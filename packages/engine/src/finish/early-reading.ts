import { decodeText, type IndexEntry } from "@kitchensink/core";
import { toBytes } from "../data/to-bytes.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { mountAt } from "../setup/setup.ts";
import { type OutputReader, pureReaders } from "./finish-steps.ts";
import { keyOf } from "./readings.ts";
import { Spool, type SpoolPlace } from "./spool.ts";

/** Asks the thread that makes an output to show it to the finishing steps. */
export interface EarlyReadingJob {
  readonly entryJson: string;
  /** For each pure reader, the key of the extract that it last saw; `undefined` where it does not read the output. */
  readonly knownKeys: readonly (string | undefined)[];
}

export interface EarlyReading {
  /** Empty where the reader left the output out. */
  readonly extractKey: string;
  /** Absent for an extract that the step has already seen. */
  readonly prepared?: SpoolPlace;
}

/** A byte-order mark, or what passes for UTF-16. */
const ODD_START = /^(?:\ufeff|.?\0)/s;

/** The text that reading the written file would give. Most pages are that already, and need not be encoded and decoded. */
function textOf(contents: string | Uint8Array): string {
  const isAsRead =
    typeof contents === "string" && !ODD_START.test(contents) && !contents.includes("\r") && contents.isWellFormed();
  return isAsRead ? contents : decodeText(toBytes(contents)).text;
}

/** Reads outputs for the finishing steps as one thread makes them. */
export class EarlyReader {
  readonly #runner: PluginRunner;
  readonly #readers: readonly OutputReader[];
  readonly #spool: Spool;

  constructor(runner: PluginRunner, workFolder: string) {
    this.#runner = runner;
    this.#readers = pureReaders(runner.setup);
    this.#spool = new Spool(workFolder);
  }

  /** One result for each pure reader. One that fails gives none: its step then reads the output, and reports that. */
  async read(
    contents: string | Uint8Array,
    mount: number,
    job: EarlyReadingJob,
  ): Promise<(EarlyReading | undefined)[]> {
    const { setup, stopwatch } = this.#runner;
    const text = textOf(contents);
    const entry: IndexEntry = JSON.parse(job.entryJson);
    const readWith = async (reader: OutputReader, knownKey: string): Promise<EarlyReading> => {
      const extract = reader.extract(text, entry);
      if (extract === undefined) return { extractKey: "" };
      const extractKey = keyOf(job.entryJson, extract);
      if (extractKey === knownKey || !reader.prepare) return { extractKey };
      return { extractKey, prepared: this.#spool.put(await reader.prepare(extract, entry)) };
    };
    return this.#runner.within(mountAt(setup, mount), async () => {
      const readings: (EarlyReading | undefined)[] = [];
      for (const [index, reader] of this.#readers.entries()) {
        const knownKey = job.knownKeys[index];
        if (knownKey === undefined) readings.push(undefined);
        else
          readings.push(await stopwatch.time(reader.provider, () => readWith(reader, knownKey)).catch(() => undefined));
      }
      return readings;
    });
  }

  /** Lets other threads read what was prepared. */
  flush(): void {
    this.#spool.flush();
  }
}
