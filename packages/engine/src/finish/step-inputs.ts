import { decodeText, type IndexEntry } from "@kitchensink/core";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { OutputReader } from "./finish-steps.ts";
import { extractKeyIn, keyOf, NO_OUTPUT_KEY, type Readings } from "./readings.ts";

/** Where the steps find a plan's outputs: in the output folder, or in a server that makes them on request. */
export interface StepSite {
  readonly runner: PluginRunner;
  readonly plan: Plan;
  /** Starts empty, and lets the readers of one plan work out each output's key once. */
  readonly outputKeys: Map<PlannedTarget, string>;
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
  readonly entry: IndexEntry;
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
  { target, entry }: Pick<ReadOutput, "target" | "entry">,
): Promise<string | undefined> {
  const bytes = await site.read(target);
  if (!bytes) return undefined;
  return asReader(site.runner, reader, target, () => reader.extract(decodeText(bytes).text, entryFor(reader, entry)));
}

function outputKeyOf(site: StepSite, target: PlannedTarget, entry: IndexEntry): string {
  let key = site.outputKeys.get(target);
  if (key === undefined) {
    const version = site.versionOf(target);
    key = version === undefined ? NO_OUTPUT_KEY : keyOf(JSON.stringify(entry), version);
    site.outputKeys.set(target, key);
  }
  return key;
}

/** The places in the plan of the outputs that a reader wants. It enters a mount once for each run of its targets. */
function pickedBy(reader: OutputReader, { runner, plan: { targets, entries } }: StepSite): number[] {
  const picked: number[] = [];
  let index = 0;
  for (let first = targets[0]; first; first = targets[index]) {
    const { mount } = first;
    asReader(runner, reader, first, () => {
      for (; targets[index]?.mount === mount; index++)
        if (reader.reads(entries[index] as IndexEntry)) picked.push(index);
    });
  }
  return picked;
}

/** Looks at every output that a reader picks. It opens only those that have changed since `earlier`. */
export async function readOutputs(
  site: StepSite,
  reader: OutputReader,
  earlier: Readings = {},
): Promise<{ readonly outputs: ReadOutput[]; readonly readings: Readings; readonly picked: number }> {
  const { plan } = site;
  const outputs: ReadOutput[] = [];
  const readings: Record<string, string> = {};
  const picked = pickedBy(reader, site);
  for (const index of picked) {
    const [entry, target] = [plan.entries[index] as IndexEntry, plan.targets[index] as PlannedTarget];
    const outputKey = outputKeyOf(site, target, entry);
    const row = earlier[entry.destination];
    const early = site.readEarly?.(reader, target);
    let extractKey = outputKey !== NO_OUTPUT_KEY && row?.startsWith(outputKey) ? extractKeyIn(row) : early?.extractKey;
    let extract: string | undefined;
    if (extractKey === undefined) {
      extract = await extractFrom(site, reader, { target, entry });
      extractKey = extract === undefined ? "" : keyOf(JSON.stringify(entry), extract);
    }
    readings[entry.destination] = outputKey + extractKey;
    const isChanged = extractKey !== extractKeyIn(row);
    if (extractKey) outputs.push({ target, entry, extractKey, isChanged, extract, prepared: early?.prepared });
  }
  return { outputs, readings, picked: picked.length };
}
