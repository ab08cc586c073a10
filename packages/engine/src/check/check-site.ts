import { type Diagnostic, isPage } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { HeldUrl } from "../options.ts";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { HashedTarget } from "../produce/hash-targets.ts";
import { ruleOfKind } from "../produce/make-output.ts";
import { mountAt } from "../setup/setup.ts";
import type { Work } from "../workers/run-batches.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";
import { isStylesheet, type PageFacts } from "./inspect-page.ts";
import { LinkChecker } from "./link-checker.ts";
import { lostUrls } from "./lost-urls.ts";
import { checkPages } from "./page-findings.ts";

/** What the `check` of each extension reports. */
export async function extensionFindings(runner: PluginRunner, { sites }: Plan): Promise<Diagnostic[]> {
  const findings: (readonly Diagnostic[])[] = [];
  for (const [index, site] of sites.entries()) {
    const mount = mountAt(runner.setup, index);
    for (const { definition, provider } of mount.registry.extensions) {
      const ask = async (): Promise<readonly Diagnostic[]> => (await definition.check?.(site)) ?? [];
      findings.push(
        await runner
          .within(mount, () => runner.stopwatch.time(provider, ask))
          .catch((error) => diagnose(error, provider)),
      );
    }
  }
  return findings.flat();
}

/** Sources that are no page themselves but may write part of one, such as a component. */
export function partsOf({ sites }: Plan): string[] {
  return sites.flatMap(({ files }) => files.filter(({ url }) => url === undefined).map(({ source }) => source));
}

/** Checks the pages and stylesheets as they would be produced, so that it holds for any layout. */
export async function checkSite(
  plan: Plan,
  hashed: readonly HashedTarget[],
  pool: ThreadPool,
  against: readonly HeldUrl[] = [],
): Promise<Diagnostic[]> {
  const { runner } = pool;
  const pages = hashed.filter(
    ({ target }) =>
      (isPage(target.destination) || isStylesheet(target.destination)) && !ruleOfKind(plan.ruleOf(target), "command"),
  );
  const factsByPage = new Map<PlannedTarget, PageFacts>();
  const failures: Diagnostic[] = [];
  const work: Work<"check", HashedTarget> = {
    toJob: ({ target }, thread) => thread.send(plan.requestFor(target)),
    onResult: ({ target }, result) =>
      void ("diagnostics" in result ? failures.push(...result.diagnostics) : factsByPage.set(target, result)),
  };
  await pool.run(
    "check",
    pages.filter(({ hash }) => hash !== undefined),
    work,
  );
  await pool.run(
    "check",
    pages.filter(({ hash }) => hash === undefined),
    { ...work, staysOnMain: true },
  );
  const inspected = pages.flatMap(({ target }) => {
    const facts = factsByPage.get(target);
    return facts ? [[target, facts] as const] : [];
  });
  const checker = new LinkChecker(runner.setup, plan, factsByPage);
  return [
    ...failures,
    ...plan.checkFindings,
    ...checkPages(runner.setup, inspected, checker, partsOf(plan)),
    ...lostUrls(against, checker, runner.setup.basePath),
    ...(await extensionFindings(runner, plan)),
  ];
}
