import { existsSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { CacheFiles } from "../cache/cache-files.ts";
import { manifestFile, siteCacheFolder } from "../cache/folders.ts";
import { signatureAt } from "../files/signature.ts";
import type { ProduceOptions } from "../options.ts";
import type { ChangedFiles } from "./findings.ts";

/** A manifest of this size lists about 2,000 outputs. Fewer are not worth a thread. */
const LARGE_MANIFEST_BYTES = 240_000;

/** With a small heap, the thread takes 30 MB less in a site of 10,000 posts. */
const resourceLimits = { maxYoungGenerationSizeMb: 3 };

export interface SurveyData {
  readonly cacheFolder: string;
  readonly srcDir: string;
  readonly manifestFile: string;
  readonly outDir: string;
}

/** A look at every source and output. Each answer has the files that changed, or is `undefined` where that is not known. */
export interface Survey {
  changedSources(): Promise<ReadonlySet<string> | undefined>;
  changedOutputs(): Promise<ReadonlySet<string> | undefined>;
  stop(): Promise<unknown>;
}

/**
 * In a large site, a second thread looks at every source and output while the main one loads and plans. At 10,000 posts
 * that takes 0.24 of 1.44 s off the main thread after one edit, and 0.05 of 0.47 s with nothing changed (medians of 5,
 * in processor time). `npm run bench -- build survey` compares whole builds.
 */
export function startSurvey(options: ProduceOptions): Survey | undefined {
  const { cache = true, untrusted, dryRun, jobs = availableParallelism() } = options;
  if (!cache || untrusted || dryRun || jobs < 2) return undefined;
  const workerData: SurveyData = {
    cacheFolder: siteCacheFolder(options),
    srcDir: resolve(options.srcDir),
    manifestFile: manifestFile(options.outDir, options),
    outDir: resolve(options.outDir),
  };
  if (!existsSync(workerData.manifestFile) || statSync(workerData.manifestFile).size < LARGE_MANIFEST_BYTES)
    return undefined;
  const worker = new Worker(new URL("./survey-worker.js", import.meta.url), { workerData, resourceLimits });
  const waiting: ((findings: ChangedFiles | undefined) => void)[] = [];
  const giveUp = (): void => {
    for (const answer of waiting.splice(0)) answer(undefined);
  };
  worker.on("message", (findings) => waiting.shift()?.(findings));
  worker.on("error", giveUp).on("exit", giveUp);

  function ask(list: string): () => Promise<ReadonlySet<string> | undefined> {
    const answer = new Promise<ChangedFiles | undefined>((settle) => waiting.push(settle));
    return async () => {
      const findings = await answer;
      // Another build may have replaced the list while this one waited for its turn.
      return findings?.listSignature && signatureAt(list) === findings.listSignature ? findings.changed : undefined;
    };
  }
  return {
    changedSources: ask(new CacheFiles(workerData.cacheFolder).digests),
    changedOutputs: ask(workerData.manifestFile),
    stop: () => worker.terminate(),
  };
}
