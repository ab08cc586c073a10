import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { type Diagnostic, hasErrors, type IndexEntry, type Settings } from "@kitchensink/core";
import { present } from "./diagnostics/present.ts";
import { LivePlan } from "./live/live-plan.ts";
import { LiveSteps } from "./live/live-steps.ts";
import type { SessionOptions } from "./options.ts";
import { RuleHasher } from "./produce/rule-hasher.ts";
import type { LiveSite, LiveTarget } from "./results.ts";
import { LongRun } from "./session/long-run.ts";

class OpenSite implements LiveSite {
  readonly settings: Settings | undefined;
  readonly basePath: string;
  readonly setupFiles: readonly string[];
  readonly sourceFolders: readonly string[];
  diagnostics: readonly Diagnostic[];
  nextChangeAt: number | undefined;
  readonly #run: LongRun;
  /** Stands in for a fingerprint: plugins and settings cannot change while the site is open. */
  readonly #identity = randomUUID();
  readonly #steps = new LiveSteps();
  #current: LivePlan | undefined;

  constructor(run: LongRun) {
    const setup = run.session?.runner.setup;
    this.settings = setup?.settings;
    this.basePath = setup?.basePath ?? "";
    this.setupFiles = run.setupFiles;
    this.sourceFolders = setup?.mounts.map(({ folder }) => resolve(setup.build.srcDir, folder)) ?? [];
    this.diagnostics = present(run.diagnostics(), run.options);
    this.#run = run;
  }

  dependencies(): string[] {
    return this.#run.session?.filesRead() ?? [];
  }

  targets(): readonly IndexEntry[] {
    return this.#current?.plan.entries ?? [];
  }

  async find(path: string): Promise<LiveTarget | undefined> {
    return this.#current?.find(path);
  }

  refresh(changed?: readonly string[]): Promise<boolean> {
    return this.#run.update(changed, () => this.#showLatest());
  }

  close(): Promise<void> {
    return this.#run.close();
  }

  #showLatest(): void {
    const { session, options } = this.#run;
    this.diagnostics = present(this.#run.diagnostics(), options);
    if (!session?.planned) return;
    const { plan, publications } = session.planned;
    this.nextChangeAt = publications.next;
    // When a plugin has failed, its targets are missing. The last plan serves better.
    const hasFailed = hasErrors(plan.diagnostics.filter(({ plugin }) => plugin));
    if (this.#current && (hasFailed || this.#current.plan === plan)) return;
    const hasher = new RuleHasher(session.runner.setup, this.#identity, session.sources.digests);
    this.#current = new LivePlan(session.runner, plan, hasher, this.#steps);
  }
}

/** Loads a site and keeps it in memory, for a server. It starts from the cache of `produce`, and writes nothing. */
export async function openSite(options: SessionOptions): Promise<LiveSite> {
  const site = new OpenSite(await LongRun.start(options));
  await site.refresh();
  return site;
}
