// The entry point of a site's thread. Node cannot reload an edited module, but it can start another thread.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../log.ts";
import { EngineCalls } from "./engine-calls.ts";
import type { Call, Reply } from "./protocol.ts";

const calls = new EngineCalls();

parentPort?.on("message", async ({ id, name, args }: Call) => {
  try {
    parentPort?.postMessage({ id, value: await Reflect.apply(calls[name], calls, args) } satisfies Reply);
  } catch (error) {
    parentPort?.postMessage({ id, error: messageOf(error) } satisfies Reply);
  }
});
