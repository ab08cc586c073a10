import { checkSite } from "./check/check-site.ts";
import type { CheckOptions } from "./options.ts";
import type { CheckResult } from "./results.ts";
import { SingleRun } from "./session/single-run.ts";

/**
 * Makes every page in memory and reports what is wrong with the site. It starts from the cache of `produce`, and
 * writes, runs and fetches nothing.
 */
export function check(options: CheckOptions): Promise<CheckResult> {
  const run = new SingleRun({ ...options, offline: true });
  return run.complete((setup) =>
    run.withSession(setup, undefined, async (session) => {
      const planned = await run.plan(session);
      if (planned)
        run.report(
          await run.phases.time("check", () => checkSite(planned.plan, planned.hashed, session.pool, options.against)),
        );
    }),
  );
}
