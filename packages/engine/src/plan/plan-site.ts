import type { Diagnostic, Site } from "@kitchensink/core";
import { usedByPlugins } from "../assets/used-by-plugins.ts";
import type { FileDigests } from "../cache/file-digests.ts";
import { tellsCaseApart } from "../files/letter-case.ts";
import { loadListedIslands } from "../islands/plugin-islands.ts";
import type { SourceRecord } from "../load/records.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { publishedRecords, reportUnpublished } from "../publication/published-records.ts";
import { createSite } from "./create-site.ts";
import { joinEditions } from "./editions.ts";
import { fillHoles } from "./fill-holes.ts";
import { emptyExt, mountContents } from "./mount-contents.ts";
import { Plan } from "./plan.ts";
import { MountPlanner } from "./plan-mount.ts";
import { fileOf, type PlannedTarget } from "./planned-target.ts";
import { resolveReferences } from "./resolve-references.ts";
import { settleDestinations } from "./settle-destinations.ts";
import { WholeSite } from "./whole-site.ts";

/** Turns records into targets. `now` is what `publishAt` is compared with, in milliseconds. */
export async function planSite(
  runner: PluginRunner,
  all: readonly SourceRecord[],
  digests: FileDigests,
  now: number,
): Promise<Plan> {
  const { setup } = runner;
  const { records, withheld } = publishedRecords(setup, all, now);
  const ext = emptyExt(setup);
  const contents = setup.mounts.map((mount) => runner.within(mount, () => mountContents(mount, records, { ext, now })));
  joinEditions(contents);
  const whole = new WholeSite(runner, contents);
  const diagnostics: Diagnostic[] = [];

  // Each step ends for every mount before the next starts, since a plugin sees the articles of all of them.
  const tools = { links: whole.links, termLinks: whole.termLinks, basePath: setup.basePath };
  const planners: MountPlanner[] = [];
  for (const each of contents) {
    runner.within(each.mount, () => resolveReferences(each, tools));
    const data = await runner.dataFiles.open({ mount: each.mount, digests, depend: whole.depend });
    planners.push(new MountPlanner(runner, each, createSite(whole, each, data, diagnostics), diagnostics));
  }
  const islands = await loadListedIslands(runner, whole.assets, whole.depend, diagnostics);
  for (const planner of planners) await runner.within(planner.mount, () => planner.amendArticles());
  fillHoles(runner, contents, planners, diagnostics);
  for (const planner of planners) runner.within(planner.mount, () => planner.fillSlots(whole.assets));
  const targets: PlannedTarget[] = [];
  for (const planner of planners) await runner.within(planner.mount, () => planner.addTargets(targets));
  for (const planner of planners) runner.within(planner.mount, () => planner.addLateTargets(targets));
  await whole.assets.publish(targets, diagnostics);
  whole.assets.dependencies.forEach(whole.depend);

  // A script that was bundled is withheld as a source, and nobody needs to hear of it.
  const hasUse = usedByPlugins(setup, records, [...whole.dependencies.values()]);
  const untold = withheld.filter(({ source, why }) => why.publishedWhen !== "linked" || !hasUse(source));
  diagnostics.push(...reportUnpublished(untold));

  const holdsBothCases = (): boolean => tellsCaseApart(setup.options.outDir ?? setup.build.srcDir);
  const byFile = settleDestinations(targets, diagnostics, holdsBothCases);
  const [root] = planners as [MountPlanner];
  const entries = [...byFile.values()].map(({ entry }) => entry);
  const ofIndex = runner.within(root.mount, () => root.indexTargets(entries));
  settleDestinations(ofIndex, diagnostics, holdsBothCases, byFile);
  if (islands) for (const [key, target] of byFile) byFile.set(key, { ...target, islands });
  const sites: Site[] = planners.map(({ site }) => site);
  const plan = new Plan(whole, sites, byFile, diagnostics);
  whole.termLinks.unlinkMissing((destination) => plan.at(fileOf(destination)) !== undefined);
  return plan;
}
