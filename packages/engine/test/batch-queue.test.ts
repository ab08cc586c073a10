import { expect, test } from "vitest";
import { BatchQueue } from "../src/workers/batch-queue.ts";

const numbers = (count: number) => Array.from({ length: count }, (_, n) => n);

test("each thread starts with what suits it, and then helps the other, until every item is dealt once", () => {
  const queue = new BatchQueue(numbers(100), { suitsMain: (n) => n % 10 === 9 }, 2);
  const [ofMain, ofWorker] = [[], []];
  for (let turn = 0; turn < 100; turn++) (turn % 2 ? ofMain : ofWorker).push(...queue.take(turn % 2 === 1));
  expect(ofMain.slice(0, 10)).toEqual([9, 19, 29, 39, 49, 59, 69, 79, 89, 99]);
  expect(ofWorker.slice(0, 3)).toEqual([0, 1, 2]);
  expect(ofMain.length).toBeGreaterThan(10);
  expect([...ofMain, ...ofWorker].sort((a, b) => a - b)).toEqual(numbers(100));
});

test("a costly item comes alone, unless its neighbours go with it", () => {
  const queue = new BatchQueue(numbers(5), { isCostly: true, goesWith: (n) => n === 2 || n === 3 }, 2);
  expect(numbers(4).map(() => queue.take(false))).toEqual([[0], [1, 2, 3], [4], []]);
});
