import { resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { checkSources } from "./editor/check-sources.ts";
import type { EditorSite } from "./editor/editor-api.ts";
import { placeOf } from "./editor/place-of.ts";
import { planMoves } from "./editor/plan-moves.ts";
import { viewOf } from "./editor/source-view.ts";
import { matchingTypes } from "./load/matching-types.ts";
import { isBroken, type SourceRecord } from "./load/records.ts";
import type { SessionOptions } from "./options.ts";
import type { Plan } from "./plan/plan.ts";
import { LongRun } from "./session/long-run.ts";
import { mountAt, type Setup } from "./setup/setup.ts";

function mayBeArticle(record: SourceRecord, setup: Setup): boolean {
  if (!isBroken(record)) return record.article !== undefined;
  return matchingTypes(record.path, false, mountAt(setup, record.mount).registry).some(
    ({ definition }) => definition.split,
  );
}

async function diagnoseSources(run: LongRun, sources: readonly string[]): Promise<Diagnostic[]> {
  const { session } = run;
  const plan = session?.planned?.plan;
  if (!session || !plan) return run.diagnostics();
  const isSound = (source: string | undefined): boolean => {
    const record = source === undefined ? undefined : session.sources.recordOf(source);
    return !record || !isBroken(record);
  };
  const found = await checkSources(session.runner, plan, new Set(sources.filter(isSound)));
  // A broken file is planned as it last loaded, so what planning and checking say of it is about lines that are gone.
  const ofPlan = new Set([...plan.diagnostics, ...found]);
  return [...run.diagnostics(), ...found].filter((one) => !ofPlan.has(one) || isSound(one.location?.file));
}

/** Each diagnostic once, with the absolute path of its file. */
function withAbsolutePaths(diagnostics: readonly Diagnostic[], srcDir: string): Diagnostic[] {
  const placed = diagnostics.map(({ location, ...rest }) => ({
    ...rest,
    location: location && { ...location, file: resolve(srcDir, location.file) },
  }));
  return [...new Map(placed.map((one) => [JSON.stringify([one.message, one.location]), one])).values()];
}

/**
 * Loads a site and keeps it in memory, for an editor. Drafts are part of it. It starts from the cache of `produce`, and
 * writes, runs and fetches nothing.
 */
export async function openEditorSite(options: SessionOptions): Promise<EditorSite> {
  const run = await LongRun.start({ ...options, drafts: true, exec: false, offline: true });
  const { session } = run;
  const srcDir = resolve(options.srcDir);
  const recordsWhere = (test: (record: SourceRecord) => boolean | undefined): string[] =>
    session?.sources
      .latest()
      .filter(test)
      .map(({ source }) => source) ?? [];
  /** The session has no plan while it makes the next, and an editor's questions do not wait for that. */
  let lastPlan: Plan | undefined;
  const site: EditorSite = {
    srcDir,
    sourceFolders: session?.runner.setup.mounts.map(({ folder }) => resolve(srcDir, folder)) ?? [],
    setupFiles: run.setupFiles,
    refresh: (changed) =>
      run.update(changed, () => {
        lastPlan = session?.planned?.plan ?? lastPlan;
      }),
    diagnose: (sources) => run.inTurn(async () => withAbsolutePaths(await diagnoseSources(run, sources), srcDir)),
    within(source, work) {
      if (!session) return work();
      const { runner, sources } = session;
      const file = sources.recordOf(source) ?? placeOf(source, runner.setup);
      return runner.within(mountAt(runner.setup, file?.mount ?? 0), work);
    },
    view: (source) => session && viewOf(source, session, lastPlan),
    articleSources: () => recordsWhere((record) => session && mayBeArticle(record, session.runner.setup)),
    readersOf: (file) =>
      recordsWhere(({ dependencies }) => dependencies?.some(([kind, name]) => kind === "file" && name === file)),
    knownFiles() {
      const read = session?.sources.dependencies().filter(([kind, , digest]) => kind === "file" && digest !== null);
      return [...new Set([...recordsWhere(() => true), ...(read ?? []).map(([, name]) => name)])];
    },
    mounts: () => lastPlan?.sites ?? [],
    targets: () => lastPlan?.entries ?? [],
    planMoves: (moves) =>
      run.inTurn(() => (session ? planMoves(session, moves, options.now ?? Date.now()) : new Map())),
    close: () => run.close(),
  };
  await site.refresh();
  return site;
}
