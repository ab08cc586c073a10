import { createHash } from "node:crypto";
import type { FinishStep } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { readIfPresent } from "../files/replace-file.ts";
import type { Plan } from "../plan/plan.ts";
import { finishSteps, StepRun } from "./finish-steps.ts";
import type { OutputUpdate } from "./output-update.ts";
import { OutputWriter } from "./output-writer.ts";
import { removableOutputs } from "./stale-outputs.ts";

function keyOf(fingerprint: string | undefined, parts: Iterable<unknown>): string {
  if (!fingerprint) return "";
  const state = createHash("sha256").update(fingerprint);
  for (const part of parts) state.update(JSON.stringify(part));
  return state.digest("base64url");
}

function isIntact(file: string, { manifest, folder }: OutputUpdate): boolean {
  const known = manifest.outputs.get(file);
  const state = folder.stateOf(file, known);
  if (!state || state.digest !== known?.digest) return false;
  manifest.set(file, { ...known, signature: state.signature });
  return true;
}

function replaceFiles(
  earlier: readonly string[],
  files: ReadonlyMap<string, string | Uint8Array>,
  plan: Plan,
  update: OutputUpdate,
): void {
  const { manifest, folder, pool, changes, diagnostics } = update;
  const gone = earlier.filter((file) => !files.has(file) && !plan.at(file));
  const removed = removableOutputs(gone, manifest, folder, diagnostics);
  folder.remove(removed);
  changes.removed = changes.removed.concat(removed);
  const places = [...files.keys()].map((file) => ({
    root: folder.root,
    file,
    present: folder.stateOf(file, manifest.outputs.get(file)),
  }));
  manifest.announce(places.map(({ file, present }) => [file, present?.signature ?? ""]));
  const writer = new OutputWriter(pool.runner);
  for (const place of places) {
    folder.makeFolderFor(place.file);
    const { isWritten, ...state } = writer.write(place, files.get(place.file) ?? "");
    manifest.set(place.file, { ...state, hash: "" });
    if (isWritten) changes.written++;
  }
}

/** A step is skipped when the outputs that it reads are the same, or failing that, the parts that it extracts. */
async function finishOne(step: Provided<FinishStep>, plan: Plan, update: OutputUpdate): Promise<void> {
  const { manifest, folder, pool, fingerprintDigest, changes } = update;
  const { name, prefix } = step.definition;
  const run = new StepRun(pool.runner, plan, step);
  const last = manifest.steps.get(name);
  const mayKeep = fingerprintDigest !== undefined && last?.files.every((file) => isIntact(file, update));
  const outputsKey = keyOf(
    fingerprintDigest,
    run.sources.map(([{ file }, entry]) => [entry, manifest.outputs.get(file)?.digest]),
  );
  if (mayKeep && last?.outputsKey === outputsKey) return;
  const inputs = await run.gather(async ({ file }) =>
    manifest.outputs.has(file) ? readIfPresent(folder.pathOf(file)) : undefined,
  );
  const textKey = keyOf(fingerprintDigest, inputs);
  let files = last?.files ?? [];
  if (!mayKeep || last?.textKey !== textKey) {
    const made = await run.run(inputs);
    if (made.size > 0)
      changes.rebuilt.push({ destination: prefix, reason: last ? "what it reads changed" : "it is new" });
    replaceFiles(files, made, plan, update);
    files = [...made.keys()];
  }
  manifest.steps.set(name, { outputsKey, textKey, files });
  manifest.hasChanged = true;
}

export async function finishOutputs(plan: Plan, update: OutputUpdate): Promise<void> {
  for (const step of finishSteps(update.pool.runner.setup)) await finishOne(step, plan, update);
  for (const { files } of update.manifest.steps.values()) update.changes.finished += files.length;
}
