import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { DhallError, reasonOf } from "../errors/dhall-error.ts";
import { writeOutput } from "./standard-output.ts";

/** What a run hands to the thread that repeats it. */
export interface Rerun {
  readonly args: string[];
  /** What cannot be read twice, by its path: standard input and pipes. */
  readonly inputs: ReadonlyMap<string, Uint8Array>;
}

/** Only address space, until it is used. */
const STACK_MEGABYTES = 2048;
/** Each collection of young objects walks the whole stack, so they should be few. */
export const LARGE_STACK_YOUNG_MEGABYTES = 384;

/** Runs the command again on a thread with a large stack, and gives its exit status. */
export function rerunOnLargeStack(args: string[], read: Rerun["inputs"]): Promise<number> {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const inputs = new Map([...read].filter(([path]) => path === "-" || !statSync(path).isFile()));
  return new Promise<number>((resolve, reject) => {
    const worker = new Worker(join(dirname(__filename), "rerun.cjs"), {
      workerData: { args, inputs } satisfies Rerun,
      resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxYoungGenerationSizeMb: LARGE_STACK_YOUNG_MEGABYTES },
      stdout: true,
    });
    worker.stdout.on("data", writeOutput);
    worker.on("error", reject).on("exit", resolve);
  }).catch((error: NodeJS.ErrnoException) => {
    if (!error.code?.startsWith("ERR_WORKER_")) throw error;
    throw new DhallError("limit", `this is nested too deeply for the memory that there is: ${reasonOf(error)}`);
  });
}
