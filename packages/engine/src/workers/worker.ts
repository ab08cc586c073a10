import { parentPort, workerData } from "node:worker_threads";
import { PluginRunner } from "../plugin-runner.ts";
import { createSetup } from "../setup/create-setup.ts";
import { type Batch, batchRunner } from "./tasks.ts";
import type { WorkerData } from "./thread.ts";

const { options, workerSetup, pack } = workerData as WorkerData;
const { setup, diagnostics } = await createSetup(options, workerSetup);
if (!setup) throw new Error(`a worker could not load the plugins: ${diagnostics[0]?.message}`);

const run = batchRunner(new PluginRunner(setup, pack));
let previous = Promise.resolve();

// One batch at a time, in order: a later one may mention a shared value that came with an earlier one.
parentPort?.on("message", (batch: Batch) => {
  previous = previous.then(async () => parentPort?.postMessage(await run(batch)));
});
parentPort?.postMessage("ready");
