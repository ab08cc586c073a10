import { join } from "node:path";
import { hasErrors } from "@kitchensink/core";
import { cacheFingerprint, digestOfFingerprint } from "./cache/fingerprint.ts";
import { createCacheDir, manifestFile, siteCacheFolder } from "./cache/folders.ts";
import { SiteCache } from "./cache/site-cache.ts";
import { checkStrictly } from "./check/check-strictly.ts";
import { withLock } from "./files/lock.ts";
import type { ProduceOptions } from "./options.ts";
import { LastBuild } from "./produce/last-build.ts";
import { Manifest } from "./produce/manifest.ts";
import { checkTargetsFit, openOutputFolder } from "./produce/open-output-folder.ts";
import type { OutputChanges, OutputUpdate } from "./produce/output-update.ts";
import { costlyResults } from "./produce/produce-targets.ts";
import { previewOutput, updateOutput, withOutputLock } from "./produce/update-output.ts";
import type { ProduceResult } from "./results.ts";
import type { Session } from "./session/session.ts";
import { type Planned, SingleRun } from "./session/single-run.ts";
import type { Setup } from "./setup/setup.ts";
import { DamagedCache } from "./store/content-store.ts";
import { type Survey, startSurvey } from "./workers/survey.ts";

/** What one attempt at a build works with. */
type Attempt = Omit<OutputUpdate, "manifest">;

/** Brings the output folder up to date with a plan. `onSuccess` runs while that folder is still locked. */
async function writePlanned(run: SingleRun, planned: Planned, attempt: Attempt, onSuccess: () => void): Promise<void> {
  const { plan, hashed } = planned;
  const { options, pool, folder, cache, changes, diagnostics } = attempt;
  checkTargetsFit(plan, folder);
  if (options.strict) await checkStrictly(run, planned, pool);
  const update = (): OutputUpdate => {
    const file = options.untrusted ? undefined : manifestFile(options.outDir, options);
    return { ...attempt, manifest: new Manifest(file, plan, diagnostics) };
  };
  if (options.dryRun) await previewOutput(hashed, plan, update());
  else if (!hasErrors(diagnostics)) {
    await withOutputLock(folder, async () => {
      await updateOutput(hashed, plan, update(), run.phases);
      run.counts.targets += changes.finished;
      if (!hasErrors(diagnostics)) run.phases.time("save", onSuccess);
    });
  }
  cache?.keepResults(costlyResults(hashed, plan));
}

/** True where no source and no output has changed since the last build, whose report is then given again. */
async function endsEarly(
  run: SingleRun,
  session: Session,
  lastBuild: LastBuild,
  { options, survey }: Attempt,
): Promise<boolean> {
  const { files, diagnostics } = await session.findSources();
  session.sources.digests.changed = await survey?.changedSources();
  if (options.clean || options.strict || hasErrors(diagnostics)) return false;
  const report = await lastBuild.reportIfUnchanged(files, run.now, survey);
  if (!report) return false;
  run.counts = { articles: report.articles, targets: report.targets };
  run.report([...diagnostics, ...report.diagnostics]);
  return true;
}

async function produceOnce(run: SingleRun, session: Session, attempt: Attempt): Promise<void> {
  const { options, folder, cache, diagnostics } = attempt;
  const { setup, store } = session.runner;
  session.pool.willWrite = !options.dryRun;
  const lastBuild = cache && new LastBuild(setup, cache, folder, options.outDir);
  if (lastBuild && (await run.phases.time("load", () => endsEarly(run, session, lastBuild, attempt)))) {
    return cache.saveDigests();
  }

  // The next build sets up and walks the folders again in any case, so what those report is not kept.
  const notKept = diagnostics.length + (session.found?.diagnostics.length ?? 0);
  const planned = await run.plan(session, attempt.fingerprintDigest);
  const records = session.sources.latest();
  if (store.isDamaged) throw new DamagedCache("the cache is damaged");
  if (planned) {
    const ofSources = diagnostics.slice(notKept);
    const note = (): void => lastBuild?.note(records, planned, run.now, { ...run.counts, diagnostics: ofSources });
    await writePlanned(run, planned, attempt, note);
  }
  run.phases.time("save", () => cache?.save(records));
}

async function produceSite(
  run: SingleRun,
  setup: Setup,
  options: ProduceOptions,
  changes: OutputChanges,
  survey: Survey | undefined,
): Promise<void> {
  const fingerprint = run.phases.time("setup", () => cacheFingerprint(setup));
  const fingerprintDigest = fingerprint && digestOfFingerprint(fingerprint);
  const attempt = (cache: SiteCache | undefined): Promise<void> => {
    const folder = openOutputFolder(options.outDir, setup);
    const caching = { cache, fingerprint, fingerprintDigest, survey: cache && survey };
    return run.withSession(setup, cache, (session) =>
      produceOnce(run, session, {
        ...caching,
        options,
        pool: session.pool,
        folder,
        changes,
        diagnostics: run.diagnostics,
      }),
    );
  };
  if (!options.untrusted && !options.dryRun) createCacheDir(options);
  if (!fingerprintDigest || options.dryRun) return attempt(undefined);

  const folder = siteCacheFolder(options);
  const open = (): SiteCache => run.phases.time("load", () => new SiteCache(folder, fingerprintDigest, setup));
  await withLock(join(folder, "lock"), async () => {
    const [cache, reported] = [open(), run.diagnostics.length];
    try {
      await attempt(cache);
    } catch (error) {
      if (!(error instanceof DamagedCache)) throw error;
      cache.clear();
      run.diagnostics.length = reported;
      changes.rebuilt.length = 0;
      await attempt(open());
    }
  });
}

/** Brings the output folder up to date. A fault in the site is in the result, and is never thrown. */
export async function produce(options: ProduceOptions): Promise<ProduceResult> {
  // Outputs are copied from the disk, so no unsaved text may stand in for it.
  const run = new SingleRun({ ...options, unsaved: undefined, saveBundles: !options.dryRun });
  const changes: OutputChanges = { written: 0, finished: 0, removed: [], rebuilt: [] };
  const survey = startSurvey(options);
  const result = await run.complete((setup) => produceSite(run, setup, options, changes, survey));
  await survey?.stop();
  const { written, removed, rebuilt } = changes;
  return { ...result, written, removed, rebuilt: options.explain || options.dryRun ? rebuilt : [] };
}
