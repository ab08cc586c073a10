import { join } from "node:path";
import { hasErrors } from "@kitchensink/core";
import { Build, emptyRecordCache, type Planned } from "./build.ts";
import { cacheFingerprint, digestOfFingerprint } from "./cache/fingerprint.ts";
import { createCacheDir, manifestFile, siteCacheFolder } from "./cache/folders.ts";
import { SiteCache } from "./cache/site-cache.ts";
import { checkStrictly } from "./check/check-strictly.ts";
import { withLock } from "./files/lock.ts";
import { recallAll } from "./load/load-sources.ts";
import type { ProduceOptions } from "./options.ts";
import { LastBuild } from "./produce/last-build.ts";
import { Manifest } from "./produce/manifest.ts";
import { checkTargetsFit, openOutputFolder } from "./produce/open-output-folder.ts";
import type { OutputChanges, OutputUpdate } from "./produce/output-update.ts";
import { costlyResults } from "./produce/produce-targets.ts";
import { previewOutput, updateOutput, withOutputLock } from "./produce/update-output.ts";
import type { ProduceResult } from "./results.ts";
import type { Setup } from "./setup/setup.ts";
import { DamagedCache } from "./store/content-store.ts";
import { type Survey, startSurvey } from "./workers/survey.ts";

/** What one attempt at a build works with. */
type Attempt = Omit<OutputUpdate, "manifest">;

/** `onSuccess` runs while the output folder is still locked. */
async function writePlanned(build: Build, planned: Planned, attempt: Attempt, onSuccess: () => void): Promise<void> {
  const { plan, hashed } = planned;
  const { options, pool, folder, cache, changes, diagnostics } = attempt;
  checkTargetsFit(plan, folder);
  if (options.strict) await checkStrictly(build, planned, pool);
  const update = (): OutputUpdate => {
    const file = options.untrusted ? undefined : manifestFile(options.outDir, options);
    return { ...attempt, manifest: new Manifest(file, diagnostics) };
  };
  if (options.dryRun) await previewOutput(hashed, plan, update());
  else if (!hasErrors(diagnostics)) {
    await withOutputLock(folder, async () => {
      await updateOutput(hashed, plan, update(), build.phases);
      build.counts.targets += changes.finished;
      if (!hasErrors(diagnostics)) build.phases.time("save", onSuccess);
    });
  }
  cache?.keepResults(costlyResults(hashed, plan));
}

async function produceOnce(build: Build, attempt: Attempt): Promise<void> {
  const { options, pool, folder, cache, survey, diagnostics } = attempt;
  const { setup, store } = pool.runner;
  const { phases, now } = build;
  const recordCache = cache ?? emptyRecordCache(setup);
  const files = await build.findSources(pool);
  // While the survey is still looking, the records are read for a build that may need them.
  const recalled = survey && phases.time("load", () => recallAll(files, recordCache));
  recordCache.digests.changed = await phases.time("load", async () => survey?.changedSources());

  const lastBuild = cache && new LastBuild(setup, cache, folder, options.outDir);
  const mayEndEarly = !options.clean && !options.strict && !hasErrors(diagnostics);
  const standing =
    mayEndEarly && (await phases.time("load", async () => lastBuild?.reportIfUnchanged(files, now, survey)));
  if (standing) {
    build.repeat(standing);
    return cache?.saveDigests();
  }

  const reported = diagnostics.length;
  const records = await build.load(files, pool, recordCache, recalled);
  const planned = await build.plan(pool, records, recordCache.digests, attempt.fingerprintDigest);
  if (store.isDamaged) throw new DamagedCache("the cache is damaged");
  if (planned) {
    const ofSources = diagnostics.slice(reported);
    const note = (): void => lastBuild?.note(records, planned, now, { ...build.counts, diagnostics: ofSources });
    await writePlanned(build, planned, attempt, note);
  }
  phases.time("save", () => cache?.save(records));
}

async function produceSite(
  build: Build,
  setup: Setup,
  options: ProduceOptions,
  changes: OutputChanges,
  survey: Survey | undefined,
): Promise<void> {
  const fingerprint = build.phases.time("setup", () => cacheFingerprint(setup));
  const fingerprintDigest = fingerprint && digestOfFingerprint(fingerprint);
  const attempt = (cache: SiteCache | undefined): Promise<void> => {
    const folder = openOutputFolder(options.outDir, setup);
    const caching = { cache, fingerprint, fingerprintDigest, survey: cache && survey };
    return build.withPool(setup, cache?.files.packs, (pool) =>
      produceOnce(build, { ...caching, options, pool, folder, changes, diagnostics: build.diagnostics }),
    );
  };
  if (!options.untrusted && !options.dryRun) createCacheDir(options);
  if (!fingerprintDigest || options.dryRun) return attempt(undefined);

  const folder = siteCacheFolder(options);
  const open = (): SiteCache => build.phases.time("load", () => new SiteCache(folder, fingerprintDigest, setup));
  await withLock(join(folder, "lock"), async () => {
    const [cache, reported] = [open(), build.diagnostics.length];
    try {
      await attempt(cache);
    } catch (error) {
      if (!(error instanceof DamagedCache)) throw error;
      cache.clear();
      build.diagnostics.length = reported;
      changes.rebuilt.length = 0;
      await attempt(open());
    }
  });
}

/** Brings the output folder up to date. A fault in the site is in the result, and is never thrown. */
export async function produce(options: ProduceOptions): Promise<ProduceResult> {
  const build = new Build(options);
  const changes: OutputChanges = { written: 0, finished: 0, removed: [], rebuilt: [] };
  const survey = startSurvey(options);
  const result = await build.run((setup) => produceSite(build, setup, options, changes, survey));
  await survey?.stop();
  const { written, removed, rebuilt } = changes;
  return { ...result, written, removed, rebuilt: options.explain || options.dryRun ? rebuilt : [] };
}
