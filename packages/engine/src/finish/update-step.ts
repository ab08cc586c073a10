import { encodePath, type FileChange, type FinishStep, type IndexEntry } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { digestOf } from "../data/digest.ts";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import { staysInside } from "../files/paths.ts";
import { fileOf } from "../plan/planned-target.ts";
import { demandReader, inputReader } from "./finish-steps.ts";
import type { Readings } from "./readings.ts";
import { asReader, entryFor, extractFrom, type ReadOutput, readOutputs, type StepSite } from "./step-inputs.ts";

/** What a step's files were made from. */
export interface StepMemory {
  /** Covers every extract, in order. Empty where the step had nothing to read, or nothing asked for it. */
  readonly textKey: string;
  /** What each of the step's readers made of the outputs, by the reader's id. */
  readonly readingsByReader: Readonly<Record<string, Readings>>;
}

/** The files of one step, by their paths from the output folder. */
export interface StepFiles {
  /** A file as the last update left it. */
  read(file: string): Uint8Array | undefined;
  /** With no contents, it removes the file. */
  change(file: string, contents: string | Uint8Array | undefined): void | Promise<void>;
}

export interface StepOutcome {
  readonly memory: StepMemory;
  /** After `"replaced"`, the step's only files are those that it has just given. */
  readonly files: "kept" | "changed" | "replaced";
}

function fileUnder({ prefix }: FinishStep, path: string, { plan }: StepSite): string {
  const file = fileOf(prefix + encodePath(path));
  if (!staysInside(file)) throw new Error(`its file "${path}" is not under ${prefix}`);
  const rival = plan.at(file);
  if (rival) throw new Error(`it owns ${prefix}, but ${rival.source ?? rival.provider} makes ${rival.destination}`);
  return file;
}

async function runStep(
  step: Provided<FinishStep>,
  site: StepSite,
  outputs: readonly ReadOutput[],
  earlier: StepFiles | undefined,
): Promise<Iterable<FileChange> | AsyncIterable<FileChange>> {
  const { definition } = step;
  const { incremental } = definition;
  const reader = inputReader(step);
  const textOf = async (output: ReadOutput): Promise<string> => {
    const text = output.extract ?? (await extractFrom(site, reader, output.target));
    if (text === undefined) throw new Error(`${output.target.entry.destination} changed while it was being read`);
    return text;
  };
  if (!incremental) {
    const inputs: (IndexEntry & { text: string })[] = [];
    for (const output of outputs) inputs.push({ ...output.target.entry, text: await textOf(output) });
    return definition.run(inputs);
  }
  const prepare = async (output: ReadOutput, buffer: Uint8Array | undefined): Promise<Uint8Array> => {
    if (output.prepared) return output.prepared(buffer);
    const text = await textOf(output);
    return asReader(site.runner, reader, output.target, () =>
      incremental.prepare(text, entryFor(reader, output.target.entry)),
    );
  };
  return incremental.update(
    outputs.map((output) => ({
      entry: output.target.entry,
      isChanged: output.isChanged,
      prepared: (buffer) => prepare(output, buffer),
    })),
    (path) => earlier?.read(fileUnder(definition, path, site)),
  );
}

async function decideAndRun(
  step: Provided<FinishStep>,
  site: StepSite,
  last: StepMemory | undefined,
  files: StepFiles,
): Promise<StepOutcome> {
  const readingsByReader: Record<string, Readings> = {};
  const idle: StepOutcome = {
    memory: { textKey: "", readingsByReader },
    files: last?.textKey === "" ? "kept" : "replaced",
  };
  const demand = demandReader(step);
  if (demand) {
    const askers = await readOutputs(site, demand, last?.readingsByReader[demand.id]);
    readingsByReader[demand.id] = askers.readings;
    if (askers.outputs.length === 0) return idle;
  }
  const reader = inputReader(step);
  const inputs = await readOutputs(site, reader, last?.readingsByReader[reader.id]);
  if (inputs.readings.length === 0) return idle;
  readingsByReader[reader.id] = inputs.readings;
  const memory = { textKey: digestOf(inputs.outputs.map(({ extractKey }) => extractKey).join()), readingsByReader };
  if (memory.textKey === last?.textKey) return { memory, files: "kept" };
  const earlier = step.definition.incremental && last ? files : undefined;
  for await (const { path, contents } of await runStep(step, site, inputs.outputs, earlier)) {
    await files.change(fileUnder(step.definition, path, site), contents);
  }
  return { memory, files: earlier ? "changed" : "replaced" };
}

/**
 * Brings a step's files up to date, for a build and a server alike. The step is skipped where its extracts are those
 * of `last`, which must be absent unless the files are still as that update left them.
 */
export async function updateStep(
  step: Provided<FinishStep>,
  site: StepSite,
  last: StepMemory | undefined,
  files: StepFiles,
): Promise<StepOutcome> {
  const { runner } = site;
  try {
    return await runner.within(runner.setup.mounts[0], () =>
      runner.stopwatch.time(step.provider, () => decideAndRun(step, site, last, files)),
    );
  } catch (error) {
    throw new Failure(diagnose(error, step.provider));
  }
}
