import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic, Withholding } from "@kitchensink/core";
import { Build, emptyRecordCache } from "./build.ts";
import { failure } from "./diagnostics/from-error.ts";
import { pathFrom } from "./files/paths.ts";
import { findSources } from "./load/find-sources.ts";
import { isBroken } from "./load/load-sources.ts";
import type { SiteOptions } from "./options.ts";
import { planSite } from "./plan/plan.ts";
import { publishedRecords } from "./publication/published-records.ts";
import { REASONS } from "./publication/reasons.ts";
import { findWithheld } from "./publication/withheld.ts";
import type { ThreadPool } from "./workers/thread-pool.ts";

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

async function explain(source: string, build: Build, pool: ThreadPool): Promise<SourceExplanation | undefined> {
  const { runner } = pool;
  const no = (withheld: Withholding): SourceExplanation => ({ destinations: [], withheld });
  const found = await findSources(runner);
  build.report(found.diagnostics);
  if (!found.files.some((file) => file.source === source)) {
    return no(findWithheld(found.withheld, source) ?? { reason: "it is no file of the site", publishedWhen: "never" });
  }
  const records = await build.load(found.files, pool, emptyRecordCache(runner.setup));
  const record = records.find((each) => each.source === source);
  if (!record || isBroken(record)) return undefined;
  const sound = records.filter((each) => !isBroken(each));
  const withheld =
    findWithheld(publishedRecords(runner.setup, sound, build.now).withheld, source) ??
    (record.type ? undefined : REASONS.unknownType);
  if (withheld) return no(withheld);
  const plan = await planSite(runner, sound, build.now);
  const destinations = plan.targets.filter((target) => target.source === source).map(({ destination }) => destination);
  if (destinations.length > 0) return { destinations, withheld: undefined };
  return no({ reason: `it is read as "${record.type}", and has no output of its own`, publishedWhen: "never" });
}

/** Answers `kitchen-sink check --why`. `file` is from the working directory, or else from the source folder. */
export async function explainSource(options: SiteOptions, file: string): Promise<ExplainResult> {
  const build = new Build({ ...options, offline: true });
  let explanation: SourceExplanation | undefined;
  const { diagnostics } = await build.run((setup) =>
    build.withPool(setup, undefined, async (pool) => {
      const path = [resolve(file), resolve(options.srcDir, file)].find((candidate) => existsSync(candidate));
      if (!path) throw failure(`there is no file "${file}"`, "give its path from here, or from the source folder");
      explanation = await explain(pathFrom(setup.build.srcDir, path), build, pool);
    }),
  );
  return { explanation, diagnostics: diagnostics.filter(({ severity }) => severity === "error") };
}
