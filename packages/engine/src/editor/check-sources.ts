import { type Diagnostic, isPage } from "@kitchensink/core";
import { partsOf } from "../check/check-site.ts";
import { inspectPage, type PageFacts } from "../check/inspect-page.ts";
import { LinkChecker } from "../check/link-checker.ts";
import { checkPages } from "../check/page-findings.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { type OutputRequest, ruleOfKind } from "../produce/make-output.ts";

/** The pages that have been made, and a note of those that a link checker asked for in vain. */
class MadePages extends Map<PlannedTarget, PageFacts> {
  readonly missed = new Set<PlannedTarget>();

  override get(target: PlannedTarget): PageFacts | undefined {
    if (!this.has(target)) this.missed.add(target);
    return super.get(target);
  }
}

/**
 * What `check` finds in the pages of some sources. Of the other pages, only those whose anchors they link to are made.
 * `requests` stand in for the plan's own.
 */
export async function checkSources(
  runner: PluginRunner,
  plan: Plan,
  sources: ReadonlySet<string>,
  requests?: ReadonlyMap<PlannedTarget, OutputRequest>,
): Promise<Diagnostic[]> {
  const made = new MadePages();
  async function make(target: PlannedTarget): Promise<readonly Diagnostic[]> {
    try {
      if (!isPage(target.destination) || ruleOfKind(plan.ruleOf(target), "command")) return [];
      const result = await inspectPage(runner, requests?.get(target) ?? plan.requestFor(target));
      if ("diagnostics" in result) return result.diagnostics;
      made.set(target, result);
      return [];
    } catch (error) {
      return diagnose(error);
    }
  }

  const failures: Diagnostic[] = [];
  for (const target of plan.targets.filter(({ source }) => source !== undefined && sources.has(source))) {
    failures.push(...(await make(target)));
  }
  const own = [...made];
  const scout = new LinkChecker(runner.setup, plan, made);
  for (const [page, { links }] of own) for (const link of links) scout.faultOf(link, page);
  for (const target of [...made.missed]) await make(target);
  return [...failures, ...checkPages(runner.setup, own, new LinkChecker(runner.setup, plan, made), partsOf(plan))];
}
