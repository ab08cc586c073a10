import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic, Withholding } from "@kitchensink/core";
import { failure } from "./diagnostics/from-error.ts";
import { pathFrom } from "./files/paths.ts";
import { isBroken } from "./load/records.ts";
import type { SiteOptions } from "./options.ts";
import { publishedRecords } from "./publication/published-records.ts";
import { REASONS } from "./publication/reasons.ts";
import { findWithheld } from "./publication/withheld.ts";
import type { Session } from "./session/session.ts";
import { SingleRun } from "./session/single-run.ts";

/** Whether a build with the same options publishes one file, and why not. */
export interface SourceExplanation {
  /** The outputs that are made from it, without the base path. Empty where it is not published. */
  readonly destinations: readonly string[];
  readonly withheld: Withholding | undefined;
}

export interface ExplainResult {
  /** Absent where an error left the question open. */
  readonly explanation: SourceExplanation | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

async function explain(source: string, run: SingleRun, session: Session): Promise<SourceExplanation | undefined> {
  const { runner, sources } = session;
  const no = (withheld: Withholding): SourceExplanation => ({ destinations: [], withheld });
  const found = await session.findSources();
  if (!found.files.some((file) => file.source === source)) {
    run.report(found.diagnostics);
    return no(findWithheld(found.withheld, source) ?? { reason: "it is no file of the site", publishedWhen: "never" });
  }
  await session.update(run.now, []);
  run.report([...found.diagnostics, ...sources.diagnostics()]);
  const record = sources.latest().find((each) => each.source === source);
  if (!record || isBroken(record)) return undefined;
  const withheld =
    findWithheld(publishedRecords(runner.setup, sources.sound(), run.now).withheld, source) ??
    (record.type ? undefined : REASONS.unknownType);
  if (withheld) return no(withheld);
  const targets = session.planned?.plan.targets ?? [];
  const destinations = targets.filter((target) => target.source === source).map(({ destination }) => destination);
  if (destinations.length > 0) return { destinations, withheld: undefined };
  return no({ reason: `it is read as "${record.type}", and has no output of its own`, publishedWhen: "never" });
}

/** Answers `kitchen-sink check --why`. `file` is from the working directory, or else from the source folder. */
export async function explainSource(options: SiteOptions, file: string): Promise<ExplainResult> {
  const run = new SingleRun({ ...options, offline: true });
  let explanation: SourceExplanation | undefined;
  const { diagnostics } = await run.complete((setup) =>
    run.withSession(setup, undefined, async (session) => {
      const path = [resolve(file), resolve(options.srcDir, file)].find((candidate) => existsSync(candidate));
      if (!path) throw failure(`there is no file "${file}"`, "give its path from here, or from the source folder");
      explanation = await explain(pathFrom(setup.build.srcDir, path), run, session);
    }),
  );
  return { explanation, diagnostics: diagnostics.filter(({ severity }) => severity === "error") };
}
