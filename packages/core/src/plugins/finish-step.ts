import type { IndexEntry } from "../targets/target.ts";
import type { Awaitable } from "./format.ts";

/** Makes outputs from other outputs. It runs once for the whole site, and only when what it reads has changed. */
export interface FinishStep {
  readonly name: string;
  /** The step owns every URL under this one, such as `/search/`. */
  readonly prefix: string;
  reads(entry: IndexEntry): boolean;
  /** The part of an output that matters. `undefined` leaves the output out. Default: all of it. */
  extract?(text: string, entry: IndexEntry): string | undefined;
  /** Gives the step's files, by their paths under `prefix`. */
  run(inputs: readonly (IndexEntry & { readonly text: string })[]): Promise<readonly FinishedFile[]>;
  /** Makes the step optional: it runs only while some output asks for its files. */
  readonly onDemand?: StepDemand;
  /** Set by `defineIncrementalStep`. The host then calls this in place of `run`. */
  readonly incremental?: IncrementalWork;
}

/** A file that a finishing step makes, by its path under the step's prefix. */
export interface FinishedFile {
  readonly path: string;
  readonly contents: string | Uint8Array;
}

/** How an optional step tells that a site uses it. Both functions are pure, and `asks` runs in workers. */
export interface StepDemand {
  /** Picks the outputs that might ask for the step's files. */
  reads(entry: IndexEntry): boolean;
  asks(text: string): boolean;
}

/** An output that an incremental step reads. */
export interface StepInput {
  readonly entry: IndexEntry;
  /** Whether the output's extract or entry differs from those that the step's earlier files were made from. */
  readonly isChanged: boolean;
  /**
   * What `prepare` gives for the output. It is at hand for one that was just made, and worked out for any other. Given a
   * `buffer`, the result may be a view of that, which spares a step of many outputs as many allocations.
   */
  prepared(buffer?: Uint8Array): Promise<Uint8Array>;
}

/** A file to write under a step's prefix, or with no contents, one to remove. */
export interface FileChange {
  readonly path: string;
  readonly contents: string | Uint8Array | undefined;
}

/** The two halves of a step whose work follows the size of a change, and not that of the site. */
export interface IncrementalWork {
  /** The work for one output, on what `extract` gave. It is pure, and runs only when that has changed. */
  prepare(text: string, entry: IndexEntry): Awaitable<Uint8Array>;
  /**
   * Brings the step's files up to date; those that it does not name stay. `earlier` reads a file that the last update
   * left, and finds none where the step starts afresh. The files must come out the same either way.
   */
  update(inputs: readonly StepInput[], earlier: (path: string) => Uint8Array | undefined): AsyncIterable<FileChange>;
}

/**
 * Defines a finishing step that does its work for each output in the worker that makes the output, and then changes
 * only some of its files. `reads`, `extract` and `prepare` are pure, and see the settings of the output's mount.
 * The last two get the output's entry as JSON carries it.
 *
 * @example
 * const wordCount = defineIncrementalStep({
 *   name: "word-count",
 *   prefix: "/word-count/",
 *   reads: ({ destination }) => isPage(destination),
 *   extract: (html) => htmlToText(html),
 *   prepare: (text) => new TextEncoder().encode(String(text.split(/\s+/).length)),
 *   async *update(inputs, earlier) {
 *     const decoder = new TextDecoder();
 *     const known = JSON.parse(decoder.decode(earlier("pages.json")) || "{}");
 *     const counts: Record<string, number> = {};
 *     for (const { entry, isChanged, prepared } of inputs)
 *       counts[entry.destination] = isChanged ? Number(decoder.decode(await prepared())) : known[entry.destination];
 *     yield { path: "pages.json", contents: JSON.stringify(counts) };
 *   },
 * });
 */
export function defineIncrementalStep(step: Omit<FinishStep, "run" | "incremental"> & IncrementalWork): FinishStep {
  const { prepare, update, ...common } = step;
  const run: FinishStep["run"] = async (extracts) => {
    const inputs = extracts.map(({ text, ...entry }) => ({
      entry,
      isChanged: true,
      prepared: async () => prepare(text, entry),
    }));
    const files: FinishedFile[] = [];
    for await (const { path, contents } of update(inputs, () => undefined)) {
      if (contents !== undefined) files.push({ path, contents });
    }
    return files;
  };
  return { ...common, run, incremental: { prepare, update } };
}
