import { existsSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { manifestFile as manifestFileOf } from "../cache/folders.ts";
import { signatureAt } from "../files/signature.ts";
import type { ProduceOptions } from "../options.ts";
import type { ChangedOutputs } from "../produce/changed-outputs.ts";

/** A manifest of this size lists about 2,000 outputs. Fewer are not worth a thread. */
const LARGE_MANIFEST_BYTES = 240_000;

export interface Survey {
  /** The listed files that have lost their signature, or `undefined` where that is not known. */
  changedOutputs(): Promise<ReadonlySet<string> | undefined>;
  stop(): Promise<unknown>;
}

/** In a large site, a second thread looks at every output while the main one loads and plans. */
export function startSurvey(options: ProduceOptions): Survey | undefined {
  const { cache = true, untrusted, dryRun, jobs = availableParallelism() } = options;
  if (!cache || untrusted || dryRun || jobs < 2) return undefined;
  const manifestFile = manifestFileOf(options.outDir, options);
  if (!existsSync(manifestFile) || statSync(manifestFile).size < LARGE_MANIFEST_BYTES) return undefined;
  const workerData = { manifestFile, outDir: resolve(options.outDir) };
  const worker = new Worker(new URL("./survey-worker.js", import.meta.url), { workerData });
  const answer = new Promise<ChangedOutputs | undefined>((settle) => {
    const giveUp = (): void => settle(undefined);
    worker.on("message", settle).on("error", giveUp).on("exit", giveUp);
  });
  return {
    async changedOutputs() {
      const changed = await answer;
      // Another build may have replaced the manifest while this one waited for its turn.
      return changed?.manifestSignature === signatureAt(manifestFile) ? changed?.files : undefined;
    },
    stop: () => worker.terminate(),
  };
}
