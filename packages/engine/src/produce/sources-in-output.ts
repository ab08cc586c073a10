import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { failure } from "../diagnostics/from-error.ts";
import { isInside, pathFrom, realPath } from "../files/paths.ts";
import { findSources } from "../load/find-sources.ts";
import { matchingTypes } from "../load/matching-types.ts";
import type { Plan } from "../plan/plan.ts";
import type { OutputMarker } from "../publication/output-marker.ts";
import { REASONS } from "../publication/reasons.ts";
import { listSources, reportWithheld } from "../publication/withheld.ts";
import { mountAt } from "../setup/setup.ts";
import { WORK_FOLDER } from "./output-folder.ts";
import type { OutputUpdate } from "./output-update.ts";

/** The files that would be sources if their folder were not the output folder, by their paths from it. */
async function findHiddenSources(plan: Plan, update: OutputUpdate, isMarked: boolean): Promise<string[]> {
  const { folder, manifest, pool } = update;
  const { setup } = pool.runner;
  const found = (await findSources(pool.runner, folder.root)).files.flatMap(({ source, path, mount }) => {
    const real = realPath(resolve(setup.build.srcDir, source));
    const file = pathFrom(folder.root, real);
    const isOurs = manifest.outputs.get(file) !== undefined || manifest.pendingWrites.has(file);
    const type = matchingTypes(path, false, mountAt(setup, mount).registry)[0]?.definition;
    return isInside(folder.root, real) && type && !isOurs ? [{ file, type }] : [];
  });
  // What lies in a built site is taken for the output of some build, unless it is an article.
  const isBuiltSite = isMarked || found.some(({ file, type }) => file === "index.html" && (type.priority ?? 0) < 0);
  return found.filter(({ file, type }) => !isBuiltSite || (type.split && !plan.at(file))).map(({ file }) => file);
}

function refuseLoss(sources: readonly string[], plan: Plan, { options, folder, pool }: OutputUpdate): void {
  const hint = "give --outDir another folder, or move them out of it";
  const setupFiles = [...pool.runner.setup.files].map(realPath).filter((file) => isInside(folder.root, file));
  const owners = [...sources, ...setupFiles.map((file) => pathFrom(folder.root, file))];
  const replaced = owners.filter((file) => plan.atAnyCase(file));
  if (replaced.length > 0)
    throw failure(`outputs would replace sources in ${options.outDir}: ${listSources(replaced)}`, hint);
  // In a folder that holds the source folder, `--clean` removes only pages.
  const isProject = isInside(folder.root, realPath(pool.runner.setup.build.srcDir));
  if (options.clean && !isProject && owners.length > 0) {
    throw failure(`--clean refuses ${options.outDir}, which holds sources: ${listSources(owners)}`, hint);
  }
}

/**
 * Throws where this build would replace or remove a source that lies in the output folder. Gives what the folder's
 * marker must list, or `undefined` where it needs none: only a folder among the sources, or one with drafts, does.
 */
export async function guardSourcesInOutput(
  plan: Plan,
  update: OutputUpdate,
  marked: OutputMarker | undefined,
): Promise<string[] | undefined> {
  const { folder, options, pool, diagnostics } = update;
  const { build, mounts } = pool.runner.setup;
  const isAmongSources = mounts.some((mount) => isInside(realPath(resolve(build.srcDir, mount.folder)), folder.root));
  if (!isAmongSources) {
    refuseLoss([], plan, update);
    return options.drafts ? [] : undefined;
  }
  const listed = (marked?.sources ?? []).filter((file) => folder.stat(file));
  // Looking through a large output folder takes time, so the marker remembers what the first build found.
  const hasFiles = (): boolean => !!folder.stat("") && readdirSync(folder.root).some((name) => name !== WORK_FOLDER);
  const found = (!marked || options.clean) && hasFiles() ? await findHiddenSources(plan, update, !!marked) : [];
  const sources = [...new Set([...listed, ...found])].sort();
  refuseLoss(sources, plan, update);
  const from = pathFrom(realPath(build.srcDir), folder.root);
  const why = REASONS.sourceInOutput;
  if (!marked) diagnostics.push(...reportWithheld(sources.map((file) => ({ source: `${from}/${file}`, why }))));
  return sources;
}
