import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { SiteOptions } from "../options.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { OutputRequest } from "../produce/make-output.ts";
import type { Setup, WorkerSetup } from "../setup/setup.ts";
import type { Pack } from "../store/content-store.ts";
import { keptOnMain, RuleSender, type SentRequest } from "./rule-transport.ts";
import { type BatchRunner, batchRunner } from "./tasks.ts";

/** A thread that takes batches. */
export interface Thread {
  /** Settles when the thread can start on a batch at once. */
  readonly ready: Promise<unknown>;
  /** How many batches the thread should hold at least, so that it seldom waits for the main thread. */
  readonly depth: number;
  readonly run: BatchRunner;
  send(request: OutputRequest): SentRequest;
  stop(): Promise<unknown>;
}

/** Rendering makes much short-lived garbage, which is cheapest to collect seldom. */
const resourceLimits = { maxYoungGenerationSizeMb: 96 };

export interface WorkerData {
  readonly options: SiteOptions;
  readonly workerSetup: WorkerSetup;
  readonly pack: Pack;
}

export function mainThread(runner: PluginRunner): Thread {
  const run = batchRunner(runner);
  return {
    ready: Promise.resolve(),
    depth: 1,
    // The pause lets the workers' answers in.
    run: (batch) => nextTurn().then(() => run(batch)),
    send: (request) => keptOnMain(request, runner.setup),
    stop: async () => runner.store.close(),
  };
}

export function workerThread(setup: Setup, pack: Pack): Thread {
  const { config } = setup.options;
  const options = { ...setup.options, onProgress: undefined, config: { ...config, locate: undefined } };
  const workerData: WorkerData = { options, workerSetup: setup.workerSetup, pack };
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData, resourceLimits });
  const waiting: { resolve(answer: never): void; reject(error: unknown): void }[] = [];
  let death: Error | undefined;
  const answer = (): Promise<never> =>
    new Promise((resolve, reject) => (death ? reject(death) : waiting.push({ resolve, reject })));
  const die = (error: Error): void => {
    death ??= error;
    for (const { reject } of waiting.splice(0)) reject(death);
  };
  worker.on("message", (message) => waiting.shift()?.resolve(message as never));
  worker.on("error", die).on("exit", () => die(new Error("a worker stopped before its work was done")));
  return {
    ready: answer(),
    depth: 6,
    run(batch) {
      worker.postMessage(batch);
      return answer();
    },
    send: new RuleSender(setup).send,
    stop: () => worker.terminate(),
  };
}
