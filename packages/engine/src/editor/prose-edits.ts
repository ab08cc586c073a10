import { type Flow, parseReference } from "@kitchensink/core";
import { DataHasher } from "../data/data-hasher.ts";
import { mapChildren } from "../data/map-children.ts";
import type { SourceRecord } from "../load/records.ts";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { type OutputRequest, ruleOfKind } from "../produce/make-output.ts";
import type { DatedPlan } from "../session/session.ts";
import { mountAt } from "../setup/setup.ts";

/** Articles whose prose was edited after a plan was made. */
export interface ProseEdits {
  readonly sources: ReadonlySet<string>;
  /** The plan's targets that show that prose, each with the prose as it is now. */
  readonly requests: ReadonlyMap<PlannedTarget, OutputRequest>;
}

/** Covers all of an article that usually bears on a plan. `undefined` where planning draws part of its prose. */
function hashBesidesProse(runner: PluginRunner, { article, slots, assets, mount }: SourceRecord): string | undefined {
  if (!article || article.holes) return undefined;
  const home = mountAt(runner.setup, mount);
  const { fields, ext, checkFindings, facts } = article;
  const headings = runner.within(home, () => facts.headings);
  const symbolicLinks = facts.linkUrls.filter((link) => parseReference(link) !== link);
  const parts = [fields, ext, checkFindings, slots, assets, headings, facts.hashtags, facts.images, symbolicLinks];
  return new DataHasher(home.rendererIds, "").hash(parts);
}

function differsOnlyInProse(runner: PluginRunner, before: SourceRecord, after: SourceRecord): boolean {
  const hash = before.source === after.source ? hashBesidesProse(runner, before) : undefined;
  return hash !== undefined && hash === hashBesidesProse(runner, after);
}

function requestWithFlow(plan: Plan, target: PlannedTarget, before: Flow, after: Flow): OutputRequest | undefined {
  const request = plan.requestFor(target);
  const rule = ruleOfKind(request.rule, "render");
  const replace = (value: unknown): unknown => (value === before ? after : mapChildren(value, replace));
  const props = replace(rule?.props);
  return rule && props !== rule.props ? { ...request, rule: { ...rule, props } } : undefined;
}

/**
 * How to show `records` with a plan that was made from earlier ones. `undefined` where they differ in more than prose,
 * or where a layout did not hand an article's flow to its renderer as it is.
 */
export function findProseEdits(
  runner: PluginRunner,
  { plan, records: planned }: DatedPlan,
  records: readonly SourceRecord[],
): ProseEdits | undefined {
  if (records.length !== planned.length) return undefined;
  const sources = new Set<string>();
  const requests = new Map<PlannedTarget, OutputRequest>();
  for (const [index, after] of records.entries()) {
    const before = planned[index] as SourceRecord;
    if (after === before) continue;
    const flows = differsOnlyInProse(runner, before, after) ? plan.flowsOf(before, after) : undefined;
    if (!flows) return undefined;
    const countBefore = requests.size;
    for (const target of plan.targets.filter(({ source }) => source === after.source)) {
      const request = requestWithFlow(plan, target, flows.before, flows.after);
      if (request) requests.set(target, request);
    }
    if (requests.size === countBefore) return undefined;
    sources.add(after.source);
  }
  return { sources, requests };
}
