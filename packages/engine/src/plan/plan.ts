import type { Diagnostic, DirectRule, Flow, IndexEntry, Site } from "@kitchensink/core";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import type { Dependency, SourceRecord } from "../load/records.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { OutputRequest } from "../produce/make-output.ts";
import { mountAt } from "../setup/setup.ts";
import { sourceOf } from "./mount-contents.ts";
import { caseVariantKey, type PlannedTarget } from "./planned-target.ts";
import { resolveIn } from "./resolve-references.ts";
import type { WholeSite } from "./whole-site.ts";

/** Every target of a site. */
export class Plan {
  readonly targets: readonly PlannedTarget[];
  /** One for each mount. */
  readonly sites: readonly Site[];
  readonly diagnostics: readonly Diagnostic[];
  readonly #runner: PluginRunner;
  readonly #whole: WholeSite;
  readonly #byFile: ReadonlyMap<string, PlannedTarget>;
  readonly #indexRules = new Map<PlannedTarget, DirectRule>();
  #entries: readonly IndexEntry[] | undefined;

  constructor(
    whole: WholeSite,
    sites: readonly Site[],
    byFile: ReadonlyMap<string, PlannedTarget>,
    diagnostics: readonly Diagnostic[],
  ) {
    this.#runner = whole.runner;
    this.#whole = whole;
    this.#byFile = byFile;
    this.targets = [...byFile.values()];
    this.targets.forEach((target, index) => {
      target.index = index;
    });
    this.sites = sites;
    this.diagnostics = diagnostics;
  }

  get articleCount(): number {
    return this.sites.reduce((sum, { articles }) => sum + articles.length, 0);
  }

  /** What plugins have read for this plan, besides the sources. A deferred rule adds to it when it is made. */
  get dependencies(): Dependency[] {
    return [...this.#whole.dependencies.values()];
  }

  get checkFindings(): Diagnostic[] {
    return this.#whole.checkFindings;
  }

  /** In the order of `targets`. */
  get entries(): readonly IndexEntry[] {
    this.#entries ??= this.targets.map(({ entry }) => entry);
    return this.#entries;
  }

  /** By its exact path from the output folder. */
  at(file: string): PlannedTarget | undefined {
    const target = this.#byFile.get(file) ?? this.atAnyCase(file);
    return target?.file === file ? target : this.#byFile.get(caseVariantKey(file));
  }

  /**
   * Rows that each start with a file, at the index of the target that makes it. `onUnplanned` gets the others. It is
   * quickest for rows in the order of an earlier plan, as each is first tried as the next target's.
   */
  lineUp<Row extends readonly [file: string, ...unknown[]]>(
    rows: readonly Row[],
    onUnplanned?: (row: Row) => void,
  ): (Row | undefined)[] {
    const { targets } = this;
    const linedUp = new Array<Row | undefined>(targets.length).fill(undefined);
    let next = 0;
    rows.forEach((row) => {
      const target = targets[next]?.file === row[0] ? targets[next] : this.at(row[0]);
      if (target) {
        linedUp[target.index] = row;
        next = target.index + 1;
      } else onUnplanned?.(row);
    });
    return linedUp;
  }

  /** The destination of a published source, which is where links to it lead. */
  urlOf(source: string): string | undefined {
    const entry = this.#whole.links.sources.withSource(source);
    return entry && sourceOf(entry).url;
  }

  /** The flow that plugins got for a planned record, and the one that they would have got for a later load of it. */
  flowsOf(planned: SourceRecord, later: SourceRecord): { readonly before: Flow; readonly after: Flow } | undefined {
    const { links, termLinks } = this.#whole;
    const { setup } = this.#runner;
    const entry = this.#whole.entryOf(planned);
    if (!entry || !later.article) return undefined;
    const { flow, facts } = later.article;
    const from = { ...entry, article: { ...entry.article, facts }, linked: [] };
    const resolve = (): Flow => resolveIn(flow, from, false, { links, termLinks, basePath: setup.basePath });
    return { before: entry.article.flow, after: this.#runner.within(mountAt(setup, later.mount), resolve) };
  }

  atAnyCase(file: string): PlannedTarget | undefined {
    return this.#byFile.get(file.toLowerCase());
  }

  /** All that a thread needs to make a target. An index target gets its rule here. */
  requestFor(target: PlannedTarget): OutputRequest {
    const { destination, source, provider, mount, islands } = target;
    return { destination, source, provider, mount: mount.index, islands, rule: this.ruleOf(target) };
  }

  ruleOf(target: PlannedTarget): DirectRule {
    const { productionRule, mount, provider } = target;
    if (typeof productionRule === "function" || productionRule.kind !== "index") return productionRule;
    try {
      const entries = productionRule.isDeferred ? [] : this.entries;
      const build = (): DirectRule => this.#runner.stopwatch.time(provider, () => productionRule.build(entries));
      const rule = this.#indexRules.get(target) ?? this.#runner.within(mount, build);
      this.#indexRules.set(target, rule);
      return rule;
    } catch (error) {
      throw new Failure(diagnose(error, provider));
    }
  }
}
