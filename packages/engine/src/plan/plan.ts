import type { Diagnostic, DirectRule, IndexEntry, Site } from "@kitchensink/core";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import type { SourceRecord } from "../load/records.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { OutputRequest } from "../produce/make-output.ts";
import { publishedRecords } from "../publication/published-records.ts";
import { mountContents } from "./mount-contents.ts";
import { planMount } from "./plan-mount.ts";
import type { PlannedTarget } from "./planned-target.ts";
import { resolveReferences } from "./resolve-references.ts";
import { settleDestinations } from "./settle-destinations.ts";

/** Every target of a site. */
export class Plan {
  readonly targets: readonly PlannedTarget[];
  /** One for each mount. */
  readonly sites: readonly Site[];
  readonly diagnostics: readonly Diagnostic[];
  readonly #runner: PluginRunner;
  readonly #byFile: ReadonlyMap<string, PlannedTarget>;
  readonly #indexRules = new Map<PlannedTarget, DirectRule>();
  #entries: readonly IndexEntry[] | undefined;

  constructor(
    runner: PluginRunner,
    sites: readonly Site[],
    byFile: ReadonlyMap<string, PlannedTarget>,
    diagnostics: readonly Diagnostic[],
  ) {
    this.#runner = runner;
    this.#byFile = byFile;
    this.targets = [...byFile.values()];
    this.sites = sites;
    this.diagnostics = diagnostics;
  }

  get articleCount(): number {
    return this.sites.reduce((sum, { articles }) => sum + articles.length, 0);
  }

  /** In the order of `targets`. */
  get entries(): readonly IndexEntry[] {
    this.#entries ??= this.targets.map(({ destination, summary, source, mount }) => ({
      destination,
      summary,
      source,
      mount: mount.prefix,
    }));
    return this.#entries;
  }

  /** By its exact path from the output folder. */
  at(file: string): PlannedTarget | undefined {
    const target = this.#byFile.get(file) ?? this.atAnyCase(file);
    return target?.file === file ? target : undefined;
  }

  atAnyCase(file: string): PlannedTarget | undefined {
    return this.#byFile.get(file.toLowerCase());
  }

  /** All that a thread needs to make a target. An index target gets its rule here. */
  requestFor(target: PlannedTarget): OutputRequest {
    const { destination, source, provider, mount } = target;
    return { destination, source, provider, mount: mount.index, rule: this.ruleOf(target) };
  }

  ruleOf(target: PlannedTarget): DirectRule {
    const { productionRule, mount, provider } = target;
    if (typeof productionRule === "function" || productionRule.kind !== "index") return productionRule;
    try {
      const build = (): DirectRule => this.#runner.stopwatch.time(provider, () => productionRule.build(this.entries));
      const rule = this.#indexRules.get(target) ?? this.#runner.within(mount, build);
      this.#indexRules.set(target, rule);
      return rule;
    } catch (error) {
      throw new Failure(diagnose(error, provider));
    }
  }
}

/** `now` is what `publishAt` is compared with, in milliseconds. */
export async function planSite(runner: PluginRunner, all: readonly SourceRecord[], now: number): Promise<Plan> {
  const { setup } = runner;
  const { records, diagnostics: ofWithheld } = publishedRecords(setup, all, now);
  const contents = setup.mounts.map((mount) => runner.within(mount, () => mountContents(mount, records, now)));
  resolveReferences(runner, contents);
  const targets: PlannedTarget[] = [];
  const diagnostics: Diagnostic[] = [...ofWithheld];
  const sites: Site[] = [];
  for (const each of contents)
    sites.push(await runner.within(each.mount, () => planMount(runner, each, targets, diagnostics)));
  return new Plan(runner, sites, settleDestinations(targets, diagnostics), diagnostics);
}
