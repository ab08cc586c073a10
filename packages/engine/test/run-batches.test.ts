import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { Stopwatch } from "../src/stopwatch.ts";
import { runBatches } from "../src/workers/run-batches.ts";

/** Runs so many items on two threads that take a turn for each batch. It gives how many the worker held, turn by turn. */
async function batchesHeld(count: number) {
  const held: number[] = [];
  const thread = (depth: number, onRun: (holding: number) => void) => {
    let [holding, previous] = [0, Promise.resolve()];
    const run = async ({ jobs }) => {
      holding++;
      previous = previous.then(() => nextTurn());
      await previous;
      onRun(holding--);
      return { results: jobs, pluginTimes: {}, isCacheDamaged: false };
    };
    return { ready: Promise.resolve(), depth, run };
  };
  const threads = [thread(1, () => {}), thread(6, (holding) => held.push(holding))];
  const items = Array.from({ length: count }, (_, index) => index);
  const done = [];
  const crew = { threads, runner: { stopwatch: new Stopwatch() }, pluginTimes: new Stopwatch(), onProgress() {} };
  await runBatches("load", items, { toJob: (item) => item, onResult: (item) => done.push(item) }, crew);
  expect(done.sort((a, b) => a - b)).toEqual(items);
  return held;
}

test("a worker holds many batches while much is left, and few toward the end", async () => {
  const held = await batchesHeld(30_000);
  expect(held[0]).toBeGreaterThan(40);
  expect(Math.max(...held.slice(-30))).toBe(6);
});

test("in little work, a worker holds no more batches than its depth", async () => {
  expect(Math.max(...(await batchesHeld(1000)))).toBe(6);
});
