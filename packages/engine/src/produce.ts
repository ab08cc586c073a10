import { join } from "node:path";
import { hasErrors } from "@kitchensink/core";
import { Build, blankMemory } from "./build.ts";
import { cacheFingerprint, digestOfFingerprint } from "./cache/fingerprint.ts";
import { createCacheDir, manifestFile, siteCacheFolder } from "./cache/folders.ts";
import { SiteCache } from "./cache/site-cache.ts";
import { checkSite } from "./check/check-site.ts";
import { failure } from "./diagnostics/from-error.ts";
import { withLock } from "./files/lock.ts";
import { recallAll } from "./load/load-sources.ts";
import type { ProduceOptions } from "./options.ts";
import type { Plan } from "./plan/plan.ts";
import type { HashedTarget } from "./produce/hash-targets.ts";
import { LastBuild } from "./produce/last-build.ts";
import { ruleOfKind, skippedCommand } from "./produce/make-output.ts";
import { Manifest } from "./produce/manifest.ts";
import { checkTargetsFit, openOutputFolder } from "./produce/open-output-folder.ts";
import { costlyResults } from "./produce/produce-targets.ts";
import type { Outcome, Production } from "./produce/production.ts";
import { previewOutput, updateOutput, withOutputLock } from "./produce/update-output.ts";
import type { ProduceResult } from "./results.ts";
import type { Setup } from "./setup/setup.ts";
import { DamagedCache } from "./store/content-store.ts";
import type { Pool } from "./workers/pool.ts";
import { type Survey, startSurvey } from "./workers/survey.ts";

type Caching = Pick<Production, "cache" | "fingerprint" | "fingerprintDigest" | "survey">;

async function checkStrictly(build: Build, plan: Plan, hashed: readonly HashedTarget[], pool: Pool): Promise<void> {
  build.report(await build.phases.time("check", () => checkSite(plan, hashed, pool)));
  for (const { target } of hashed) {
    const command = ruleOfKind(plan.ruleOf(target), "command");
    const skipped = command && skippedCommand(command, target, pool.host.setup.options);
    if (skipped) build.report([skipped]);
  }
  if (!hasErrors(build.diagnostics) && build.diagnostics.some(({ severity }) => severity === "warning")) {
    throw failure("--strict fails on any warning", "mend what the warnings name, or build without --strict");
  }
}

async function produceWith(
  pool: Pool,
  build: Build,
  options: ProduceOptions,
  caching: Caching,
  outcome: Outcome,
): Promise<void> {
  const { setup, store } = pool.host;
  const { cache, survey } = caching;
  const { diagnostics, phases } = build;
  const folder = openOutputFolder(options.outDir, setup);
  const memory = cache ?? blankMemory(setup);
  const files = await build.findSources(pool);
  // While the survey is still looking, the records are read for a build that may need them.
  const recalled = survey && phases.time("load", () => recallAll(files, memory));
  memory.digests.changed = await phases.time("load", async () => survey?.changedSources());

  const lastBuild = cache && !hasErrors(diagnostics) ? new LastBuild(setup, cache, folder, options.outDir) : undefined;
  if (lastBuild && !options.clean && !options.strict) {
    const report = await phases.time("load", () => lastBuild.ifStillStanding(files, build.now, survey));
    if (report) {
      build.repeat(report);
      return cache?.saveDigests();
    }
  }

  const reported = diagnostics.length;
  const records = await build.load(files, pool, memory, recalled);
  const planned = await build.plan(pool, records, memory.digests, caching.fingerprintDigest);
  const ofSources = diagnostics.slice(reported);
  if (store.isDamaged) throw new DamagedCache("the cache is damaged");
  if (planned) {
    const { plan, hashed } = planned;
    checkTargetsFit(plan, folder);
    if (options.strict) await checkStrictly(build, plan, hashed, pool);
    const production = (): Production => {
      const manifest = new Manifest(options.untrusted ? undefined : manifestFile(options.outDir, options), diagnostics);
      return { ...caching, options, pool, folder, manifest, outcome, diagnostics };
    };
    const update = async (): Promise<void> => {
      await updateOutput(hashed, plan, production(), phases);
      build.counts.targets += outcome.finished;
      if (hasErrors(diagnostics)) return;
      phases.time("save", () =>
        lastBuild?.note(records, planned, build.now, { ...build.counts, diagnostics: ofSources }),
      );
    };
    if (options.dryRun) previewOutput(hashed, plan, production());
    else if (!hasErrors(diagnostics)) await withOutputLock(folder, update);
    cache?.keepResults(costlyResults(hashed, plan));
  }
  phases.time("save", () => cache?.save(records));
}

async function produceSite(
  build: Build,
  setup: Setup,
  options: ProduceOptions,
  outcome: Outcome,
  survey: Survey | undefined,
): Promise<void> {
  const fingerprint = build.phases.time("setup", () => cacheFingerprint(setup));
  const fingerprintDigest = fingerprint && digestOfFingerprint(fingerprint);
  const attempt = (cache: SiteCache | undefined): Promise<void> =>
    build.withPool(setup, cache?.files.packs, (pool) =>
      produceWith(pool, build, options, { cache, fingerprint, fingerprintDigest, survey: cache && survey }, outcome),
    );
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
      outcome.rebuilt.length = 0;
      await attempt(open());
    }
  });
}

/** Brings the output folder up to date. A fault in the site is in the result, and is never thrown. */
export async function produce(options: ProduceOptions): Promise<ProduceResult> {
  const build = new Build(options);
  const outcome: Outcome = { written: 0, finished: 0, removed: [], rebuilt: [] };
  const survey = startSurvey(options);
  const result = await build.run((setup) => produceSite(build, setup, options, outcome, survey));
  await survey?.stop();
  const { written, removed, rebuilt } = outcome;
  return { ...result, written, removed, rebuilt: options.explain || options.dryRun ? rebuilt : [] };
}
