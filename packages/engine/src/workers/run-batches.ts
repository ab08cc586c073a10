import type { PluginRunner } from "../plugin-runner.ts";
import type { Stopwatch } from "../stopwatch.ts";
import { DamagedCache } from "../store/content-store.ts";
import { type Batching, BatchQueue, MOST_BATCHES_HELD } from "./batch-queue.ts";
import type { BatchResult, TaskName, Tasks } from "./tasks.ts";
import type { Thread } from "./thread.ts";

/** How items become the jobs of a task, and what is done with each result. */
export interface Work<Name extends TaskName, Item> extends Batching<Item> {
  toJob(item: Item, thread: Thread): Tasks[Name]["job"];
  onResult(item: Item, result: Tasks[Name]["result"]): void;
}

/** The threads that share a task, and who is told how it goes. */
export interface Crew {
  /** The main thread comes first. */
  readonly threads: readonly Thread[];
  readonly runner: PluginRunner;
  readonly pluginTimes: Stopwatch;
  onProgress(done: number): void;
}

/** Has every thread take batches until none is left. It throws the first fault, once all have stopped. */
export async function runBatches<Name extends TaskName, Item>(
  task: Name,
  items: readonly Item[],
  work: Work<Name, Item>,
  { threads, runner: { stopwatch }, pluginTimes, onProgress }: Crew,
): Promise<void> {
  const [main, ...workers] = threads as [Thread, ...Thread[]];
  const queue = new BatchQueue(items, work, threads.length);
  const faults: unknown[] = [];
  const running = new Set<Promise<void>>();
  let done = 0;

  // Apart from `runBatch`, so that the jobs are freed while their answer is awaited.
  function send(thread: Thread, batch: readonly Item[]): Promise<BatchResult<Name>> {
    return thread.run({ task, jobs: stopwatch.pause(() => batch.map((item) => work.toJob(item, thread))) });
  }
  async function runBatch(thread: Thread, batch: readonly Item[]): Promise<void> {
    const answer = await send(thread, batch);
    if (answer.isCacheDamaged) throw new DamagedCache("the cache is damaged");
    pluginTimes.add(answer.pluginTimes);
    stopwatch.pause(() => {
      for (const [index, result] of answer.results.entries()) work.onResult(batch[index] as Item, result);
      done += batch.length;
      onProgress(done);
    });
  }
  /** Each slot of a thread holds one batch. Those past its depth keep it busy through a long job of the main thread. */
  async function drain(thread: Thread, slot: number): Promise<void> {
    while (faults.length === 0 && (slot < thread.depth || slot < queue.batchesToSpare)) {
      const batch = queue.take(thread === main);
      if (batch.length === 0) return;
      await runBatch(thread, batch);
    }
  }
  const noteFault = (error: unknown): void => void faults.push(error);
  function start(thread: Thread): void {
    const slots = thread === main ? thread.depth : MOST_BATCHES_HELD;
    for (let slot = 0; slot < slots; slot++) running.add(drain(thread, slot).catch(noteFault));
  }

  if (items.length > 0) onProgress(0);
  // A worker joins in when it is ready, and nobody waits for one that is not.
  for (const worker of workers) worker.ready.then(() => start(worker), noteFault);
  start(main);
  for (const draining of running) await draining;
  if (faults.length > 0) throw faults[0];
}
