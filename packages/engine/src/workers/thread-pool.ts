import { closeSync } from "node:fs";
import { availableParallelism } from "node:os";
import { holdsForeignCode } from "../cache/fingerprint.ts";
import { PluginRunner } from "../plugin-runner.ts";
import type { Setup } from "../setup/setup.ts";
import { Stopwatch } from "../stopwatch.ts";
import { cachedPack, newPackSeries, type Pack, scratchPack } from "../store/content-store.ts";
import { runBatches, type Work } from "./run-batches.ts";
import { mainThread, type Thread, workerThread } from "./thread.ts";
import {
  COSTLY_JOBS_PER_WORKER,
  jobsPerWorker,
  OUTPUTS_FOR_A_WRITER,
  type SharedTask,
  SOURCES_FOR_A_WRITER,
} from "./worker-thresholds.ts";

/** The main thread, and as many workers as the work turns out to pay for. */
export class ThreadPool {
  readonly runner: PluginRunner;
  readonly pluginTimes = new Stopwatch();
  readonly mainThread: Thread;
  /** Set by a build that will write what it loads, so that a worker for that can start meanwhile. */
  willWrite = false;
  readonly #threads: Thread[];
  /** A worker that only writes, where there is too little work for one that shares it all. */
  #writer: Thread | undefined;
  readonly #maxThreads: number;
  readonly #packFolder: string | undefined;
  readonly #packSeries = newPackSeries();
  readonly #descriptors: number[] = [];

  /** Makes a pool of the main thread alone. With no folder for packs, nothing that is stored outlives the pool. */
  constructor(setup: Setup, packFolder?: string) {
    this.#packFolder = packFolder;
    this.runner = new PluginRunner(setup, this.#newPack());
    this.mainThread = mainThread(this.runner);
    this.#threads = [this.mainThread];
    this.#maxThreads = holdsForeignCode(setup) ? 1 : (setup.options.jobs ?? availableParallelism());
  }

  async run<Name extends SharedTask, Item>(task: Name, items: readonly Item[], work: Work<Name, Item>): Promise<void> {
    const perWorker = work.isCostly ? COSTLY_JOBS_PER_WORKER : this.#jobsPerWorker(task);
    const threads = work.staysOnMain ? [this.mainThread] : this.#threadsFor(items.length / perWorker);
    const { runner, pluginTimes } = this;
    if (task === "load" && this.willWrite && items.length >= SOURCES_FOR_A_WRITER) this.#startWriter();
    const onProgress = (done: number): void =>
      runner.setup.options.onProgress?.({ phase: task, done, total: items.length });
    await runBatches(task, items, work, { threads, runner, pluginTimes, onProgress });
  }

  /** A worker that earlier work has started, and that takes batches. */
  get firstWorker(): Thread | undefined {
    return this.#threads[1] ?? this.#writer;
  }

  /** The worker to hand so many outputs to for writing, where the main thread should make them all. */
  writerFor(outputs: number): Thread | undefined {
    if (outputs >= this.#jobsPerWorker("produce")) return undefined;
    if (outputs >= OUTPUTS_FOR_A_WRITER) this.#startWriter();
    return this.#writer;
  }

  async stopWorkers({ keep = 0 } = {}): Promise<void> {
    this.#shareWriter();
    await Promise.all(this.#threads.splice(1 + keep).map((thread) => thread.stop()));
  }

  async close(): Promise<void> {
    this.runner.closing.abort();
    this.#shareWriter();
    await Promise.all(this.#threads.splice(0).map((thread) => thread.stop()));
    for (const descriptor of this.#descriptors.splice(0)) closeSync(descriptor);
  }

  #jobsPerWorker(task: SharedTask): number {
    const areJobsNamed = Boolean(this.runner.setup.options.jobs);
    return jobsPerWorker(task, { maxThreads: this.#maxThreads, areJobsNamed, willWrite: this.willWrite });
  }

  #startWriter(): void {
    if (this.#writer || this.#threads.length > 1 || this.#maxThreads < 2) return;
    this.#writer = workerThread(this.runner.setup, this.#newPack());
    // Its failure is thrown by the first batch that it is given.
    this.#writer.ready.catch(() => {});
  }

  /** Makes the writer a worker like any other. */
  #shareWriter(): void {
    if (this.#writer) this.#threads.push(this.#writer);
    this.#writer = undefined;
  }

  #threadsFor(workers: number): Thread[] {
    if (workers >= 1) this.#shareWriter();
    while (this.#threads.length < Math.min(this.#maxThreads, 1 + Math.floor(workers))) {
      this.#threads.push(workerThread(this.runner.setup, this.#newPack()));
    }
    return [...this.#threads];
  }

  #newPack(): Pack {
    const pack = this.#packFolder ? cachedPack(this.#packFolder, this.#packSeries) : scratchPack();
    if ("descriptor" in pack) this.#descriptors.push(pack.descriptor);
    return pack;
  }
}
