import { resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { extensionFindings } from "../check/check-site.ts";
import { isBroken } from "../load/records.ts";
import type { Plan } from "../plan/plan.ts";
import type { LongRun } from "../session/long-run.ts";
import type { Session } from "../session/session.ts";
import { checkSources } from "./check-sources.ts";
import { findProseEdits } from "./prose-edits.ts";

/** Each diagnostic once, with the absolute path of its file. */
function withAbsolutePaths(diagnostics: readonly Diagnostic[], { options }: LongRun): Diagnostic[] {
  const placed = diagnostics.map(({ location, ...rest }) => ({
    ...rest,
    location: location && { ...location, file: resolve(options.srcDir, location.file) },
  }));
  return [...new Map(placed.map((one) => [JSON.stringify([one.message, one.location]), one])).values()];
}

function isSound({ sources }: Session, source: string | undefined): boolean {
  const record = source === undefined ? undefined : sources.recordOf(source);
  return !record || !isBroken(record);
}

function soundAmong(session: Session, sources: readonly string[]): Set<string> {
  return new Set(sources.filter((source) => isSound(session, source)));
}

/** What `check` finds with no need to make a page. */
async function findingsOfPlan({ runner }: Session, plan: Plan): Promise<Diagnostic[]> {
  return [...plan.checkFindings, ...(await extensionFindings(runner, plan))];
}

/** Joins what checking `found` to what loading and planning said. */
function allDiagnostics(run: LongRun, session: Session, plan: Plan, found: readonly Diagnostic[]): Diagnostic[] {
  // A broken file is planned as it last loaded, so what planning and checking say of it is about lines that are gone.
  const ofPlan = new Set([...plan.diagnostics, ...found]);
  const holds = (one: Diagnostic): boolean => !ofPlan.has(one) || isSound(session, one.location?.file);
  return withAbsolutePaths([...run.diagnostics(), ...found].filter(holds), run);
}

/** See `EditorSite.diagnose`. */
export function diagnoseSources(run: LongRun, sources: readonly string[]): Promise<Diagnostic[]> {
  return run.inTurn(async () => {
    const { session } = run;
    const plan = session?.planned?.plan;
    if (!session || !plan) return withAbsolutePaths(run.diagnostics(), run);
    const ofPages = await checkSources(session.runner, plan, soundAmong(session, sources));
    return allDiagnostics(run, session, plan, [...ofPages, ...(await findingsOfPlan(session, plan))]);
  });
}

/** See `EditorSite.diagnoseEdits`. */
export function diagnoseEdits(
  run: LongRun,
  changed: readonly string[],
  sources: readonly string[],
): Promise<Diagnostic[] | undefined> {
  return run.withEdits(changed, async (session, planned) => {
    const { plan } = planned;
    const edits = findProseEdits(session.runner, planned, session.sources.sound());
    if (!edits) return undefined;
    const ofPlan = await findingsOfPlan(session, plan);
    // What the plan says of an edited file may be about lines that have moved.
    const isOutdated = ({ location }: Diagnostic): boolean => edits.sources.has(location?.file ?? "");
    if ([...plan.diagnostics, ...ofPlan].some(isOutdated)) return undefined;
    const ofPages = await checkSources(session.runner, plan, soundAmong(session, sources), edits.requests);
    return allDiagnostics(run, session, plan, [...ofPages, ...ofPlan]);
  });
}
