import { type Diagnostic, hasErrors } from "@kitchensink/core";
import type { SiteCache } from "../cache/site-cache.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { present } from "../diagnostics/present.ts";
import type { SessionOptions } from "../options.ts";
import type { Plan } from "../plan/plan.ts";
import { type HashedTarget, hashTargets } from "../produce/hash-targets.ts";
import { RuleHasher } from "../produce/rule-hasher.ts";
import type { CheckResult } from "../results.ts";
import { createSetup } from "../setup/create-setup.ts";
import type { Setup } from "../setup/setup.ts";
import { Stopwatch } from "../stopwatch.ts";
import { Session } from "./session.ts";

/** A plan with no error, and the hash of each of its targets. */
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

/** One run of `produce` or `check`: it sets the site up, lends a session, and tallies diagnostics and times. */
export class SingleRun {
  readonly diagnostics: Diagnostic[] = [];
  readonly phases = new Stopwatch();
  /** The time that `publishAt` is compared with, in milliseconds. */
  readonly now: number;
  counts = { articles: 0, targets: 0 };
  readonly #pluginTimes = new Stopwatch();
  readonly #options: SessionOptions;

  constructor(options: SessionOptions) {
    this.#options = options;
    this.now = options.now ?? Date.now();
  }

  /** Sets the site up, and runs `work` if that went well. Nothing is thrown. */
  async complete(work: (setup: Setup) => Promise<void>): Promise<CheckResult> {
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

  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
  }

  async withSession(
    setup: Setup,
    cache: SiteCache | undefined,
    work: (session: Session) => Promise<void>,
  ): Promise<void> {
    const session = new Session(setup, cache, this.phases);
    try {
      await work(session);
    } finally {
      await session.pool.close();
      this.#pluginTimes.add(session.pool.pluginTimes.take());
      this.#pluginTimes.add(session.runner.stopwatch.take());
    }
  }

  /** Updates a session and hashes its targets. `undefined` where there is an error. */
  async plan(session: Session, fingerprint = ""): Promise<Planned | undefined> {
    try {
      // With an empty list, a session that has just walked the folders does not walk them again.
      await session.update(this.now, []);
    } finally {
      this.report(session.diagnostics());
    }
    const plan = session.planned?.plan as Plan;
    this.counts = { articles: plan.articleCount, targets: plan.targets.length };
    if (hasErrors(this.diagnostics)) return undefined;
    const hasher = new RuleHasher(session.runner.setup, fingerprint, session.sources.digests);
    const hashed = this.phases.time("hash", () => hashTargets(plan, hasher, this.diagnostics));
    return hasErrors(this.diagnostics) ? undefined : { plan, hashed };
  }
}
