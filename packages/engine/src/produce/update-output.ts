import { opendirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hasErrors } from "@kitchensink/core";
import { failure } from "../diagnostics/from-error.ts";
import { nextDiskTime } from "../files/disk-clock.ts";
import { withLock } from "../files/lock.ts";
import { isInside, realPath } from "../files/paths.ts";
import { finishSteps } from "../finish/finish-steps.ts";
import type { Plan } from "../plan/plan.ts";
import { type OutputMarker, readMarker, writeMarker } from "../publication/output-marker.ts";
import type { Stopwatch } from "../stopwatch.ts";
import { EarlyReadings } from "./early-readings.ts";
import { finishOutputs } from "./finish-outputs.ts";
import type { HashedTarget } from "./hash-targets.ts";
import { type OutputFolder, WORK_FOLDER } from "./output-folder.ts";
import type { OutputUpdate } from "./output-update.ts";
import { produceTargets, staleTargets } from "./produce-targets.ts";
import { guardSourcesInOutput } from "./sources-in-output.ts";
import { adoptDraftOutputs, adoptPendingWrites, foreignFiles, removableOutputs } from "./stale-outputs.ts";

function isEmpty({ root }: OutputFolder): boolean {
  const listing = opendirSync(root);
  const names = [listing.readSync()?.name, listing.readSync()?.name];
  listing.closeSync();
  return names.every((name) => name === undefined || name === WORK_FOLDER);
}

/** A manifest alone is no proof: its folder may since have been replaced by another of that name. */
function hasOurFiles({ manifest, folder }: OutputUpdate): boolean {
  const { outputs } = manifest;
  return outputs.rows().some(([file, , digest]) => folder.stateOf(file, outputs.get(file))?.digest === digest);
}

function filesToClean(update: OutputUpdate, isWanted: (file: string) => boolean): string[] {
  const { folder, pool, options } = update;
  const holdsSources = isInside(folder.root, realPath(pool.runner.setup.build.srcDir));
  const foreign = foreignFiles(folder, holdsSources, isWanted);
  if (foreign.length === 0 || hasOurFiles(update)) return foreign;
  const hint = "check --outDir; if it is right, build once without --clean";
  throw failure(`--clean refuses ${options.outDir}: no build of ours is known to have written there`, hint);
}

function filesToRemove(plan: Plan, update: OutputUpdate): string[] {
  const { manifest, folder, pool, options, diagnostics } = update;
  adoptPendingWrites(manifest, folder);
  const active = finishSteps(pool.runner.setup).map(({ definition }) => definition.name);
  for (const name of manifest.steps.keys()) if (!active.includes(name)) manifest.steps.delete(name);
  const ofSteps = new Set([...manifest.steps.values()].flatMap(({ files }) => files));
  const isWanted = (file: string): boolean => ofSteps.has(file) || plan.at(file) !== undefined;
  const foreign = options.clean ? filesToClean(update, isWanted) : [];
  for (const file of foreign) manifest.forget(file);
  const unwanted = manifest.outputs.unplannedFiles().filter((file) => !ofSteps.has(file));
  return [...removableOutputs(unwanted, manifest, folder, diagnostics), ...foreign].sort();
}

/** The marker that the folder must hold while it is written to. It throws where sources would be lost. */
async function prepareMarker(plan: Plan, update: OutputUpdate): Promise<OutputMarker | undefined> {
  const found = readMarker(update.folder.root);
  adoptDraftOutputs(update.manifest, found);
  const sources = await guardSourcesInOutput(plan, update, found);
  return sources && { sources, withDrafts: found?.withDrafts ?? [] };
}

/** Says what `updateOutput` would do. */
export async function previewOutput(hashed: readonly HashedTarget[], plan: Plan, update: OutputUpdate): Promise<void> {
  await prepareMarker(plan, update);
  update.changes.removed = filesToRemove(plan, update);
  staleTargets(hashed, plan, update, (file, known) => update.folder.stateOf(file, known));
}

/** Stale outputs go first: on a disk that ignores letter case, one of them may have a new output's name. */
export async function updateOutput(
  hashed: readonly HashedTarget[],
  plan: Plan,
  update: OutputUpdate,
  phases: Stopwatch,
): Promise<void> {
  const { manifest, folder, changes, diagnostics, pool } = update;
  const early = new EarlyReadings(plan, update);
  // What a killed build wrote is newer than the manifest, and perhaps than the survey.
  const survey = manifest.pendingWrites.size === 0 ? update.survey : undefined;
  const changed = await phases.time("produce", async () => survey?.changedOutputs());
  const marker = await phases.time("produce", () => prepareMarker(plan, update));
  await phases.time("produce", async () => {
    const removed = filesToRemove(plan, update);
    folder.remove(removed);
    changes.removed = removed;
    folder.wasEmpty = isEmpty(folder);
    // The marker goes before any draft does, and is taken away only after the last has gone.
    if (marker) writeMarker(folder.root, marker);
    const stale = staleTargets(hashed, plan, update, (file, known) => {
      if (folder.wasEmpty) return undefined;
      return known && changed?.has(file) === false ? known : folder.stateOf(file, known);
    });
    await produceTargets(stale, plan, update, early);
  });
  await phases.time("finish", async () => {
    // One stays to write the steps' files. It must stop before the lock is given up, however the steps end.
    await pool.stopWorkers({ keep: 1 });
    if (!hasErrors(diagnostics)) await finishOutputs(plan, update, early, changed).finally(() => pool.stopWorkers());
  });
  const withDrafts = update.options.drafts
    ? manifest.outputs.rows().map(([file, , digest]) => [file, digest] as const)
    : [];
  if (!hasErrors(diagnostics)) writeMarker(folder.root, marker && { ...marker, withDrafts });
  const settled = changes.written > 0 ? nextDiskTime(folder.pathOf(WORK_FOLDER)) : undefined;
  // The manifest goes last: a build that is killed earlier leaves the old one, and its work is simply redone.
  phases.time("save", () => manifest.save(update.fingerprint));
  await settled;
}

/** Runs `work` once no other build is writing to the folder. */
export async function withOutputLock(folder: OutputFolder, work: () => Promise<void>): Promise<void> {
  const workFolder = join(folder.root, WORK_FOLDER);
  const sweep = (): void => {
    for (const name of readdirSync(workFolder))
      if (name !== "lock") rmSync(join(workFolder, name), { recursive: true });
  };
  if (folder.stat(WORK_FOLDER)?.isDirectory() === false) rmSync(workFolder);
  try {
    await withLock(join(workFolder, "lock"), () => {
      sweep();
      return work().finally(sweep);
    });
  } finally {
    try {
      rmdirSync(workFolder);
    } catch {
      // The next build has already moved in.
    }
  }
}
