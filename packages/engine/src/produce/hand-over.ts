import { setImmediate as nextTurn } from "node:timers/promises";
import { DamagedCache } from "../store/content-store.ts";
import type { Work } from "../workers/run-batches.ts";
import type { Thread } from "../workers/thread.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";
import type { OutputRequest } from "./make-output.ts";
import { isMade, type OutputResult, OutputWriter, type WriteJob } from "./output-writer.ts";

const BATCH = 48;
/** With more batches waiting, the worker is behind, and the main thread writes what no step reads. */
const BATCHES_AHEAD = 24;
/** Bounds what waits in memory. */
const MOST_BATCHES_AHEAD = 64;

/** From this size on, to copy an output to another thread costs more than to write it. */
const LARGE_OUTPUT = 32 * 1024;

function isForWorker({ reading, contents }: WriteJob, isWorkerBehind: boolean): boolean {
  return reading !== undefined || (!isWorkerBehind && contents.length < LARGE_OUTPUT);
}

/**
 * Makes outputs on the main thread, and hands them to a worker that reads them for the finishing steps and writes them.
 * In a site of about a thousand pages, a worker that also rendered would spend its time warming the same code up again:
 * this is 11% quicker than that, in a cold build of 1,000 posts on two processors (medians of 7).
 */
export async function produceHandingOver<Item>(
  items: readonly Item[],
  work: Work<"produce", Item>,
  pool: ThreadPool,
  worker: Thread,
): Promise<void> {
  const { runner, mainThread } = pool;
  const writer = new OutputWriter(runner);
  const sent = new Set<Promise<void>>();
  const faults: unknown[] = [];
  let done = 0;

  function record(ofItems: readonly Item[], results: readonly OutputResult[]): void {
    for (const [index, result] of results.entries()) work.onResult(ofItems[index] as Item, result);
    done += results.length;
    runner.setup.options.onProgress?.({ phase: "produce", done, total: items.length });
  }
  function send(ofItems: readonly Item[], jobs: readonly WriteJob[]): void {
    const answered: Promise<void> = worker
      .run({ task: "write", jobs })
      .then(({ results, pluginTimes }) => {
        pool.pluginTimes.add(pluginTimes);
        record(ofItems, results);
      })
      .catch((error) => void faults.push(error))
      .finally(() => sent.delete(answered));
    sent.add(answered);
  }

  try {
    for (let start = 0; start < items.length && faults.length === 0; start += BATCH) {
      // The pause lets the worker's answers in.
      await (sent.size > MOST_BATCHES_AHEAD ? Promise.race(sent) : nextTurn());
      const batch = items.slice(start, start + BATCH);
      const jobs = batch.map((item) => work.toJob(item, mainThread));
      const made = await writer.make(jobs, (request) => request as OutputRequest);
      if (runner.store.isDamaged) throw new DamagedCache("the cache is damaged");
      // Toward the end the worker must catch up, or the main thread would wait for it.
      const batchesLeft = (items.length - start) / BATCH;
      const isBehind = sent.size > Math.min(BATCHES_AHEAD, batchesLeft / 4);
      const goes = made.map((output) => isMade(output) && isForWorker(output, isBehind));
      const going = (_: unknown, index: number): boolean => goes[index] === true;
      const staying = (_: unknown, index: number): boolean => !goes[index];
      if (goes.includes(true)) send(batch.filter(going), made.filter(going).filter(isMade));
      record(batch.filter(staying), await writer.readAndWrite(made.filter(staying)));
    }
  } finally {
    await Promise.all(sent);
  }
  if (faults.length > 0) throw faults[0];
}
