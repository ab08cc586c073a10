import { randomUUID } from "node:crypto";
import { type Diagnostic, hasErrors, type IndexEntry, type Settings } from "@kitchensink/core";
import { diagnose } from "./diagnostics/from-error.ts";
import { present } from "./diagnostics/present.ts";
import { LivePlan, type StepResults } from "./live/live-plan.ts";
import { LiveSources } from "./live/live-sources.ts";
import type { SiteOptions } from "./options.ts";
import { planSite } from "./plan/plan.ts";
import { publicationsAround } from "./plan/publication-times.ts";
import { RuleHasher } from "./produce/rule-hasher.ts";
import type { LiveSite, LiveTarget } from "./results.ts";
import { createSetup, type SetupResult } from "./setup/create-setup.ts";
import { ThreadPool } from "./workers/thread-pool.ts";

class OpenSite implements LiveSite {
  readonly settings: Settings | undefined;
  readonly basePath: string;
  readonly setupFiles: readonly string[];
  diagnostics: readonly Diagnostic[];
  nextChangeAt: number | undefined;
  readonly #options: SiteOptions;
  readonly #setupDiagnostics: readonly Diagnostic[];
  readonly #loaded: { readonly pool: ThreadPool; readonly sources: LiveSources } | undefined;
  /** Stands in for a fingerprint: plugins and settings cannot change while the site is open. */
  readonly #identity = randomUUID();
  readonly #stepResults: StepResults = new Map();
  #current: LivePlan | undefined;
  #refreshing = Promise.resolve(false);

  constructor(options: SiteOptions, { setup, diagnostics, files }: SetupResult) {
    this.settings = setup?.settings;
    this.basePath = setup?.basePath ?? "";
    this.setupFiles = [...files];
    this.diagnostics = present(diagnostics, options);
    this.#options = options;
    this.#setupDiagnostics = diagnostics;
    const pool = setup && new ThreadPool(setup);
    this.#loaded = pool && { pool, sources: new LiveSources(pool) };
  }

  dependencies(): string[] {
    return this.#loaded?.sources.dependencies() ?? [];
  }

  targets(): readonly IndexEntry[] {
    return this.#current?.plan.entries ?? [];
  }

  async find(path: string): Promise<LiveTarget | undefined> {
    return this.#current?.find(path);
  }

  refresh(changed?: readonly string[]): Promise<boolean> {
    this.#refreshing = this.#refreshing.then(() => this.#reload(changed));
    return this.#refreshing;
  }

  async close(): Promise<void> {
    await this.#refreshing;
    await this.#loaded?.pool.close();
  }

  async #reload(changed: readonly string[] | undefined): Promise<boolean> {
    if (!this.#loaded) return false;
    const { pool, sources } = this.#loaded;
    let found: readonly Diagnostic[];
    try {
      const hasChanged = await sources.refresh(changed);
      const now = this.#options.now ?? Date.now();
      if (!hasChanged && this.#current && now < (this.nextChangeAt ?? Infinity)) return false;
      await pool.stopWorkers();
      const records = sources.records();
      const plan = await planSite(pool.runner, records, now);
      found = plan.diagnostics;
      this.nextChangeAt = publicationsAround(records, now).next;
      // When a plugin has failed, its targets are missing. The last plan serves better.
      if (!this.#current || !hasErrors(found.filter(({ plugin }) => plugin))) {
        const hasher = new RuleHasher(pool.runner.setup, this.#identity, sources.digests);
        this.#current = new LivePlan(pool.runner, plan, hasher, this.#stepResults);
      }
    } catch (error) {
      found = diagnose(error);
    }
    this.diagnostics = present([...this.#setupDiagnostics, ...sources.diagnostics(), ...found], this.#options);
    return true;
  }
}

/** Loads a site and keeps it in memory, for a server. It starts from the cache of `produce`, and writes nothing. */
export async function openSite(options: SiteOptions): Promise<LiveSite> {
  const site = new OpenSite(options, await createSetup(options));
  await site.refresh();
  return site;
}
