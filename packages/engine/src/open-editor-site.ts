import { resolve } from "node:path";
import { diagnoseEdits, diagnoseSources } from "./editor/diagnose-sources.ts";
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
    diagnose: (sources) => diagnoseSources(run, sources),
    diagnoseEdits: (changed, sources) => diagnoseEdits(run, changed, sources),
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
