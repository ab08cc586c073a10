import { closeSync } from "node:fs";
import { availableParallelism } from "node:os";
import { holdsForeignCode } from "../cache/fingerprint.ts";
import { PluginRunner } from "../plugin-runner.ts";
import type { Setup } from "../setup/setup.ts";
import { Stopwatch } from "../stopwatch.ts";
import { cachedPack, DamagedCache, type Pack, scratchPack } from "../store/content-store.ts";
import { type Batching, BatchQueue } from "./batch-queue.ts";
import type { TaskName, Tasks } from "./tasks.ts";
import { mainThread, type Thread, workerThread } from "./thread.ts";

/** The tasks that are shared out among all threads. */
type SharedTask = Exclude<TaskName, "write">;

/** About how many jobs pay for one more worker, which must import and warm up the same code all over again. */
const JOBS_PER_WORKER: Readonly<Record<SharedTask, number>> = { load: 800, produce: 3000, check: 2500 };
/** With two processors, V8's compiler is busy on the other while code warms up, so a worker pays only later. */
const RELUCTANCE_ON_TWO = 4;
/** About how many sources, or outputs, pay for a worker that only writes. */
const JOBS_FOR_A_WRITER = { load: 300, produce: 1500 };
const COSTLY_JOBS_PER_WORKER = 8;
/** Someone who names a number of jobs wants them sooner. */
const EAGERNESS = 4;

export interface Work<Name extends TaskName, Item> extends Batching<Item> {
  toJob(item: Item, thread: Thread): Tasks[Name]["job"];
  onResult(item: Item, result: Tasks[Name]["result"]): void;
}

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
    const jobsPerWorker = work.isCostly ? COSTLY_JOBS_PER_WORKER : this.#jobsPerWorker(task);
    const threads = work.staysOnMain ? this.#threads.slice(0, 1) : this.#threadsFor(items.length / jobsPerWorker);
    if (task === "load" && this.willWrite && items.length >= JOBS_FOR_A_WRITER.load) this.#startWriter();
    const faults: unknown[] = [];
    const running = new Set<Promise<void>>();
    const queue = new BatchQueue(items, work, threads.length);
    let [done, isOver] = [0, false];

    const runBatch = async (thread: Thread, batch: readonly Item[]): Promise<void> => {
      const { stopwatch, setup } = this.runner;
      const jobs = (): Tasks[Name]["job"][] => batch.map((item) => work.toJob(item, thread));
      const answer = await thread.run({ task, jobs: stopwatch.pause(jobs) });
      if (answer.isCacheDamaged) throw new DamagedCache("the cache is damaged");
      this.pluginTimes.add(answer.pluginTimes);
      stopwatch.pause(() => {
        for (const [index, result] of answer.results.entries()) work.onResult(batch[index] as Item, result);
        done += batch.length;
        setup.options.onProgress?.({ phase: task, done, total: items.length });
      });
    };
    const drain = async (thread: Thread): Promise<void> => {
      while (!isOver && faults.length === 0) {
        const batch = queue.take(thread === this.mainThread);
        if (batch.length === 0) return;
        await runBatch(thread, batch);
      }
    };
    const start = (thread: Thread): void => {
      for (let slot = 0; slot < thread.depth; slot++)
        running.add(drain(thread).catch((error) => void faults.push(error)));
    };

    // A worker joins in when it is ready, and nobody waits for one that is not.
    for (const thread of threads.slice(1))
      thread.ready.then(
        () => start(thread),
        (error) => faults.push(error),
      );
    start(threads[0] as Thread);
    for (const draining of running) await draining;
    isOver = true;
    if (faults.length > 0) throw faults[0];
  }

  /** A worker that earlier work has started, and that takes batches. */
  get firstWorker(): Thread | undefined {
    return this.#threads[1] ?? this.#writer;
  }

  /** The worker to hand so many outputs to for writing, where the main thread should make them all. */
  writerFor(outputs: number): Thread | undefined {
    if (outputs >= this.#jobsPerWorker("produce")) return undefined;
    if (outputs >= JOBS_FOR_A_WRITER.produce) this.#startWriter();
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
    if (this.runner.setup.options.jobs) return JOBS_PER_WORKER[task] / EAGERNESS;
    return JOBS_PER_WORKER[task] * (this.#maxThreads === 2 && this.willWrite ? RELUCTANCE_ON_TWO : 1);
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
    const pack = this.#packFolder ? cachedPack(this.#packFolder) : scratchPack();
    if ("descriptor" in pack) this.#descriptors.push(pack.descriptor);
    return pack;
  }
}
