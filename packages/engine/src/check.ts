import { Build, emptyRecordCache } from "./build.ts";
import { checkSite } from "./check/check-site.ts";
import type { SiteOptions } from "./options.ts";
import type { CheckResult } from "./results.ts";

/** Makes every page in memory and reports what is wrong with the site. It writes, runs and fetches nothing. */
export function check(options: SiteOptions): Promise<CheckResult> {
  const build = new Build({ ...options, offline: true });
  return build.run((setup) =>
    build.withPool(setup, undefined, async (pool) => {
      const recordCache = emptyRecordCache(setup);
      const records = await build.load(await build.findSources(pool), pool, recordCache);
      const planned = await build.plan(pool, records, recordCache.digests);
      if (planned) build.report(await build.phases.time("check", () => checkSite(planned.plan, planned.hashed, pool)));
    }),
  );
}
