import { hasErrors } from "@kitchensink/core";
import { failure } from "../diagnostics/from-error.ts";
import { ruleOfKind, skippedCommand } from "../produce/make-output.ts";
import type { Planned, SingleRun } from "../session/single-run.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";
import { checkSite } from "./check-site.ts";

/** For `produce --strict`, before anything is written. */
export async function checkStrictly(run: SingleRun, { plan, hashed }: Planned, pool: ThreadPool): Promise<void> {
  run.report(await run.phases.time("check", () => checkSite(plan, hashed, pool)));
  for (const { target } of hashed) {
    const command = ruleOfKind(plan.ruleOf(target), "command");
    const skipped = command && skippedCommand(command, target, pool.runner.setup.options);
    if (skipped) run.report([skipped]);
  }
  if (!hasErrors(run.diagnostics) && run.diagnostics.some(({ severity }) => severity === "warning")) {
    throw failure("--strict fails on any warning", "mend what the warnings name, or build without --strict");
  }
}
