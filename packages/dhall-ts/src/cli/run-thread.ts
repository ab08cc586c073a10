import { DhallError } from "../errors/dhall-error.ts";
import { watchMemory } from "../evaluate/memory.ts";
import { asLimitError } from "../limits.ts";
import { UsageError } from "./flags.ts";

/** Runs the work of a thread, and reports its fault. Nothing long-lived can use the heap's young generation. */
export function runThread(youngMegabytes: number, work: () => Promise<void>): void {
  watchMemory({
    used: () => process.memoryUsage().heapUsed,
    limit: () => process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit - youngMegabytes * 2 ** 20,
  });
  work().catch((thrown: unknown) => {
    const error = asLimitError(thrown);
    if (!(error instanceof DhallError || error instanceof UsageError)) throw error;
    process.stderr.write(error instanceof DhallError ? `${error.format()}\n` : `error: ${error.message}\n`);
    process.exitCode = error instanceof DhallError ? 1 : 2;
  });
}
