import type { FinishStep } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { digestOf } from "../data/digest.ts";
import { readIfPresent } from "../files/replace-file.ts";
import { finishSteps } from "../finish/finish-steps.ts";
import type { StepSite } from "../finish/step-inputs.ts";
import { type StepMemory, updateStep } from "../finish/update-step.ts";
import type { Plan } from "../plan/plan.ts";
import type { EarlyReadings } from "./early-readings.ts";
import type { Manifest, StepRecord } from "./manifest.ts";
import type { OutputUpdate } from "./output-update.ts";
import { StepWriter } from "./step-writer.ts";

/** The outputs that have lost their signature, where a survey has told. */
type Surveyed = ReadonlySet<string> | undefined;

function isIntact(file: string, { manifest, folder }: OutputUpdate): boolean {
  const known = manifest.outputs.get(file);
  const state = folder.stateOf(file, known);
  if (!state || state.digest !== known?.digest) return false;
  manifest.set(file, { ...known, signature: state.signature });
  return true;
}

function keyOfFiles(files: readonly string[], { outputs }: Manifest): string {
  return digestOf(files.map((file) => outputs.get(file)?.digest).join());
}

/** What the step's files were made from, if the same code made them and they are still as it left them. */
function memoryIn(record: StepRecord | undefined, update: OutputUpdate, changed: Surveyed): StepMemory | undefined {
  if (!record?.readingsByReader || record.outputsKey !== update.fingerprintDigest) return undefined;
  const { textKey, readingsByReader, files, filesKey } = record;
  // A killed build may have replaced some of them, which the manifest has since adopted.
  if (filesKey !== keyOfFiles(files, update.manifest)) return undefined;
  const areIntact = files.every((file) => changed?.has(file) === false || isIntact(file, update));
  return areIntact ? { textKey, readingsByReader } : undefined;
}

async function finishOne(
  step: Provided<FinishStep>,
  site: StepSite,
  update: OutputUpdate,
  changed: Surveyed,
): Promise<void> {
  const { manifest, fingerprintDigest = "", changes } = update;
  const { name, prefix } = step.definition;
  const last = manifest.steps.get(name);
  const writer = new StepWriter(last?.files ?? [], update);
  const outcome = await updateStep(step, site, memoryIn(last, update, changed), writer);
  const files = await writer.finish(outcome.files !== "replaced", site.plan);
  if (outcome.files !== "kept" && files.length > 0) {
    changes.rebuilt.push({ destination: prefix, reason: last?.files.length ? "what it reads changed" : "it is new" });
  }
  const filesKey = keyOfFiles(files, manifest);
  manifest.steps.set(name, { outputsKey: fingerprintDigest, ...outcome.memory, files, filesKey });
  // Otherwise the readings differ only where an output does, and that has marked the manifest already.
  if (outcome.files !== "kept") manifest.hasChanged = true;
}

export async function finishOutputs(
  plan: Plan,
  update: OutputUpdate,
  early: EarlyReadings,
  changed: Surveyed,
): Promise<void> {
  const { manifest, folder, pool } = update;
  const site: StepSite = {
    runner: pool.runner,
    plan,
    outputKeys: new Array(plan.targets.length),
    versionOf: (target) => manifest.outputs.get(target)?.digest,
    read: async (target) => (manifest.outputs.get(target) ? readIfPresent(folder.pathOf(target.file)) : undefined),
    readEarly: (reader, target) => early.find(reader, target),
  };
  try {
    for (const step of finishSteps(pool.runner.setup)) await finishOne(step, site, update, changed);
  } finally {
    early.close();
  }
  for (const { files } of manifest.steps.values()) update.changes.finished += files.length;
}
