import { type Diagnostic, hasErrors } from "@kitchensink/core";
import { FileDigests } from "./cache/file-digests.ts";
import { diagnose } from "./diagnostics/from-error.ts";
import { present } from "./diagnostics/present.ts";
import { findSources } from "./load/find-sources.ts";
import { isBroken, loadSources, type Recalled, type RecordCache } from "./load/load-sources.ts";
import type { SourceFile, SourceRecord } from "./load/records.ts";
import type { SiteOptions } from "./options.ts";
import { type Plan, planSite } from "./plan/plan.ts";
import { type HashedTarget, hashTargets } from "./produce/hash-targets.ts";
import { RuleHasher } from "./produce/rule-hasher.ts";
import type { CheckResult } from "./results.ts";
import { createSetup } from "./setup/create-setup.ts";
import type { Setup } from "./setup/setup.ts";
import { Stopwatch } from "./stopwatch.ts";
import { ThreadPool } from "./workers/thread-pool.ts";

export function emptyRecordCache({ build }: Setup): RecordCache {
  return { digests: new FileDigests(build.srcDir), recall: () => undefined, remember: () => {} };
}

export interface Planned {
  readonly plan: Plan;
  readonly hashed: readonly HashedTarget[];
}

/** What a build has to say of the sources that it found. */
export interface Report {
  readonly articles: number;
  readonly targets: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** The phases that `produce` and `check` have in common, and the tally of what they found. */
export class Build {
  readonly diagnostics: Diagnostic[] = [];
  readonly phases = new Stopwatch();
  readonly #pluginTimes = new Stopwatch();
  readonly #options: SiteOptions;
  /** What `publishAt` is compared with. */
  readonly now: number;
  counts = { articles: 0, targets: 0 };

  constructor(options: SiteOptions) {
    this.#options = options;
    this.now = options.now ?? Date.now();
  }

  /** Sets the site up, and runs `work` if that went well. Nothing is thrown. */
  async run(work: (setup: Setup) => Promise<void>): Promise<CheckResult> {
    const { setup, diagnostics } = await this.phases.time("setup", () => createSetup(this.#options));
    this.report(diagnostics);
    if (setup) await work(setup).catch((error) => this.report(diagnose(error)));
    return {
      ...this.counts,
      diagnostics: present(this.diagnostics, this.#options),
      ok: !hasErrors(this.diagnostics),
      timings: { phases: this.phases.take(), plugins: this.#pluginTimes.take() },
    };
  }

  report(diagnostics: readonly Diagnostic[] | undefined): void {
    for (const diagnostic of diagnostics ?? []) this.diagnostics.push(diagnostic);
  }

  /** Says what an earlier build of the same sources said. */
  repeat({ articles, targets, diagnostics }: Report): void {
    this.counts = { articles, targets };
    this.report(diagnostics);
  }

  async withPool(
    setup: Setup,
    packFolder: string | undefined,
    work: (pool: ThreadPool) => Promise<void>,
  ): Promise<void> {
    const pool = new ThreadPool(setup, packFolder);
    try {
      await work(pool);
    } finally {
      await pool.close();
      this.#pluginTimes.add(pool.pluginTimes.take());
      this.#pluginTimes.add(pool.runner.stopwatch.take());
    }
  }

  async findSources({ runner }: ThreadPool): Promise<readonly SourceFile[]> {
    const { files, diagnostics } = await this.phases.time("load", () => findSources(runner));
    this.report(diagnostics);
    return files;
  }

  load(
    files: readonly SourceFile[],
    pool: ThreadPool,
    recordCache: RecordCache,
    recalled?: Recalled,
  ): Promise<SourceRecord[]> {
    return this.phases.time("load", async () => {
      const records = await loadSources(files, pool, recordCache, recalled);
      for (const record of records) this.report(record.diagnostics);
      return records;
    });
  }

  /** `undefined` where loading or planning found an error. */
  async plan(
    { runner }: ThreadPool,
    records: readonly SourceRecord[],
    digests: FileDigests,
    fingerprint = "",
  ): Promise<Planned | undefined> {
    // A broken article is left out of the plan, so that the faults of the others show in the same run.
    const sound = records.filter((record) => !isBroken(record));
    const plan = await this.phases.time("plan", () => planSite(runner, sound, this.now));
    this.report(plan.diagnostics);
    this.counts = { articles: plan.articleCount, targets: plan.targets.length };
    if (hasErrors(this.diagnostics)) return undefined;
    const hasher = new RuleHasher(runner.setup, fingerprint, digests);
    const hashed = this.phases.time("hash", () => hashTargets(plan, hasher, this.diagnostics));
    return hasErrors(this.diagnostics) ? undefined : { plan, hashed };
  }
}
