import { decodeText, type IndexEntry } from "@kitchensink/core";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { OutputReader } from "./finish-steps.ts";
import { keyOf, type Reading, type Readings } from "./readings.ts";

/** Where the steps find a plan's outputs: in the output folder, or in a server that makes them on request. */
export interface StepSite {
  readonly runner: PluginRunner;
  readonly plan: Plan;
  /** By the index of each target. It starts empty, and lets the readers of one plan work out each output's key once. */
  readonly outputKeys: (string | undefined)[];
  /** Text that changes whenever the target's bytes do; `undefined` where only reading them can tell. */
  versionOf(target: PlannedTarget): string | undefined;
  /** `undefined` where the output could not be made. */
  read(target: PlannedTarget): Promise<Uint8Array | undefined>;
  /** What a reader found in the thread that has just made the target. */
  readEarly?(reader: OutputReader, target: PlannedTarget): FoundEarly | undefined;
}

export interface FoundEarly {
  readonly extractKey: string;
  readonly prepared: ((buffer?: Uint8Array) => Uint8Array) | undefined;
}

/** An output that a reader took an extract from. */
export interface ReadOutput {
  readonly target: PlannedTarget;
  readonly extractKey: string;
  readonly isChanged: boolean;
  /** The extract, where it was needed to tell whether it had changed. */
  readonly extract: string | undefined;
  readonly prepared: FoundEarly["prepared"];
}

/** Runs part of a reader, on behalf of one target. */
export function asReader<Result>(
  runner: PluginRunner,
  reader: OutputReader,
  target: PlannedTarget,
  work: () => Result,
): Result {
  return runner.within(reader.isPure ? target.mount : runner.setup.mounts[0], work);
}

/** A pure reader sees an entry as a worker gets it, so the thread that it runs on cannot change a byte. */
export function entryFor({ isPure }: OutputReader, entry: IndexEntry): IndexEntry {
  return isPure ? JSON.parse(JSON.stringify(entry)) : entry;
}

export async function extractFrom(
  site: StepSite,
  reader: OutputReader,
  target: PlannedTarget,
): Promise<string | undefined> {
  const bytes = await site.read(target);
  if (!bytes) return undefined;
  const { entry } = target;
  return asReader(site.runner, reader, target, () => reader.extract(decodeText(bytes).text, entryFor(reader, entry)));
}

/** Empty for an output that has no version. */
function outputKeyOf(site: StepSite, target: PlannedTarget): string {
  let key = site.outputKeys[target.index];
  if (key === undefined) {
    const version = site.versionOf(target);
    key = version === undefined ? "" : keyOf(JSON.stringify(target.entry), version);
    site.outputKeys[target.index] = key;
  }
  return key;
}

/** The targets that a reader wants. It enters a mount once for each run of its targets. */
function pickedBy(reader: OutputReader, { runner, plan: { targets } }: StepSite): PlannedTarget[] {
  const picked: PlannedTarget[] = [];
  let index = 0;
  for (let first = targets[0]; first; first = targets[index]) {
    const { mount } = first;
    asReader(runner, reader, first, () => {
      for (let target = targets[index]; target?.mount === mount; target = targets[++index])
        if (reader.reads(target.entry)) picked.push(target);
    });
  }
  return picked;
}

/** Looks at every output that a reader picks. It opens only those that have changed since `earlier`. */
export async function readOutputs(
  site: StepSite,
  reader: OutputReader,
  earlier: Readings = [],
): Promise<{ readonly outputs: ReadOutput[]; readonly readings: Readings }> {
  const outputs: ReadOutput[] = [];
  const readings: Reading[] = [];
  const earlierByTarget = site.plan.lineUp(earlier);
  for (const target of pickedBy(reader, site)) {
    const { entry, file, index } = target;
    const outputKey = outputKeyOf(site, target);
    const last = earlierByTarget[index];
    const early = site.readEarly?.(reader, target);
    let extractKey = outputKey && last?.[1] === outputKey ? last[2] : early?.extractKey;
    let extract: string | undefined;
    if (extractKey === undefined) {
      extract = await extractFrom(site, reader, target);
      extractKey = extract === undefined ? "" : keyOf(JSON.stringify(entry), extract);
    }
    readings.push([file, outputKey, extractKey]);
    const isChanged = extractKey !== last?.[2];
    if (extractKey) outputs.push({ target, extractKey, isChanged, extract, prepared: early?.prepared });
  }
  return { outputs, readings };
}
