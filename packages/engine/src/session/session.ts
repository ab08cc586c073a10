import { statSync } from "node:fs";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "@kitchensink/core";
import { borrowCache } from "../cache/borrow-cache.ts";
import type { SiteCache } from "../cache/site-cache.ts";
import { pathFrom } from "../files/paths.ts";
import { type FoundSources, findSources } from "../load/find-sources.ts";
import type { SourceRecord } from "../load/records.ts";
import type { Plan } from "../plan/plan.ts";
import { planSite } from "../plan/plan-site.ts";
import { publicationsAround } from "../plan/publication-times.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Setup } from "../setup/setup.ts";
import { Stopwatch } from "../stopwatch.ts";
import { ThreadPool } from "../workers/thread-pool.ts";
import { ChangeDetector } from "./change-detector.ts";
import { LoadedSources } from "./loaded-sources.ts";

/** A plan, with the time for which it holds. */
export interface DatedPlan {
  readonly plan: Plan;
  /** What it was made from. */
  readonly records: readonly SourceRecord[];
  /** The `publishAt` times on either side of the moment at which it was made. */
  readonly publications: ReturnType<typeof publicationsAround>;
}

/**
 * A site that is loaded and planned, and can be brought up to date. `produce` and `check` update one once; a server and
 * an editor keep theirs, and update it after each change. Its configuration and plugins are fixed.
 */
export class Session {
  readonly pool: ThreadPool;
  readonly runner: PluginRunner;
  readonly sources: LoadedSources;
  /** Absent until the first update, and while planning throws. */
  planned: DatedPlan | undefined;
  /** The files that the last walk of the source folders found. */
  found: FoundSources | undefined;
  readonly #phases: Stopwatch;
  #hasUnplannedEdits = false;

  /** With no `cache` of its own to write, a session starts from the one that the last `produce` left. */
  constructor(setup: Setup, cache?: SiteCache, phases = new Stopwatch(false)) {
    this.pool = new ThreadPool(setup, cache?.files.packs);
    this.runner = this.pool.runner;
    this.sources = new LoadedSources(this.pool, cache ?? phases.time("load", () => borrowCache(this.runner)));
    this.#phases = phases;
  }

  /** What walking, loading and planning reported, as of the last update. */
  diagnostics(): Diagnostic[] {
    return [
      ...(this.found?.diagnostics ?? []),
      ...this.sources.diagnostics(this.planned?.plan.dependencies),
      ...(this.planned?.plan.diagnostics ?? []),
    ];
  }

  /** Absolute paths of what was read, or looked for, besides the sources themselves. */
  filesRead(): string[] {
    const read = [...this.sources.dependencies(), ...(this.planned?.plan.dependencies ?? [])];
    const onDisk = read.filter(([kind]) => kind === "file" || kind === "folder");
    const names = [...new Set(onDisk.map(([, name]) => name))];
    return [...names.map((name) => resolve(this.runner.setup.build.srcDir, name)), ...(this.found?.reads ?? [])];
  }

  /** Walks the source folders. `update` does so itself: this is for a caller that may then find no need to update. */
  async findSources(): Promise<FoundSources> {
    this.found = await this.#phases.time("load", () => findSources(this.runner));
    return this.found;
  }

  /**
   * Loads what is out of date, and plans again. False where all is as it was. `changed` has absolute paths, where the
   * caller knows that no other file has changed. `now` is what `publishAt` is compared with.
   */
  async update(now: number, changed?: readonly string[]): Promise<boolean> {
    const { runner, sources, found: foundBefore } = this;
    const edited = changed && this.#editedSources(changed);
    const found = edited && foundBefore ? foundBefore : await this.findSources();
    const detector = new ChangeDetector(runner.setup, sources.digests, this.planned && edited);
    const hasLoaded = await this.#phases.time("load", () => sources.load(found.files, detector));
    const planned = this.#hasUnplannedEdits ? undefined : this.planned;
    const isPlanCurrent =
      planned && now < (planned.publications.next ?? Infinity) && detector.holds(planned.plan.dependencies);
    if (!hasLoaded && isPlanCurrent) return !isDeepStrictEqual(found.diagnostics, foundBefore?.diagnostics);
    this.planned = undefined;
    this.#hasUnplannedEdits = false;
    const records = sources.sound();
    const plan = await this.#phases.time("plan", () => planSite(runner, records, sources.digests, now));
    this.planned = { plan, records, publications: publicationsAround(records, now) };
    return true;
  }

  /**
   * Loads the edited files at these absolute paths, and leaves the plan for the next `update`. It gives that plan,
   * unless one of the files is no known source, or planning has read it.
   */
  async loadEdits(changed: readonly string[]): Promise<DatedPlan | undefined> {
    const { runner, sources, found, planned } = this;
    const edited = this.#editedSources(changed);
    if (!edited || !found || !planned) return undefined;
    const detector = new ChangeDetector(runner.setup, sources.digests, edited);
    // A load that throws may have replaced some records.
    const hadEdits = this.#hasUnplannedEdits;
    this.#hasUnplannedEdits = true;
    this.#hasUnplannedEdits = (await sources.load(found.files, detector)) || hadEdits;
    return detector.holds(planned.plan.dependencies) ? planned : undefined;
  }

  /** The sources at these paths; `undefined` where the folders must be walked again, as after a deletion. */
  #editedSources(paths: readonly string[]): Set<string> | undefined {
    const { provider, setup } = this.runner;
    if (paths.some((path) => this.found?.reads.has(path))) return undefined;
    const names = new Set(paths.map((path) => pathFrom(setup.build.srcDir, path)));
    const isFile = (path: string): boolean =>
      provider.unsaved(path) !== undefined || statSync(path, { throwIfNoEntry: false })?.isFile() === true;
    const known = this.found?.files.filter(({ source }) => names.has(source)) ?? [];
    return known.length === names.size && paths.every(isFile) ? names : undefined;
  }
}
