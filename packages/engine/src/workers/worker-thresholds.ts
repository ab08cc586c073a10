// How much work pays for a worker, which must import and warm up the same code all over again.
import type { TaskName } from "./tasks.ts";

/** The tasks that are shared out among all threads. */
export type SharedTask = Exclude<TaskName, "write">;

const JOBS_PER_WORKER: Readonly<Record<SharedTask, number>> = { load: 800, produce: 3000, check: 2500 };
/** With two processors, V8's compiler is busy on the other while code warms up, so a worker pays only later. */
const RELUCTANCE_ON_TWO = 4;
/** Someone who names a number of jobs wants them sooner. */
const EAGERNESS = 4;
export const COSTLY_JOBS_PER_WORKER = 8;

/** About how many sources, or outputs, pay for a worker that only writes. */
export const SOURCES_FOR_A_WRITER = 600;
export const OUTPUTS_FOR_A_WRITER = 1500;

export interface Circumstances {
  readonly maxThreads: number;
  /** Whether the user named a number of jobs. */
  readonly areJobsNamed: boolean;
  /** Whether what is loaded will be written too. */
  readonly willWrite: boolean;
}

export function jobsPerWorker(task: SharedTask, { maxThreads, areJobsNamed, willWrite }: Circumstances): number {
  if (areJobsNamed) return JOBS_PER_WORKER[task] / EAGERNESS;
  return JOBS_PER_WORKER[task] * (maxThreads === 2 && willWrite ? RELUCTANCE_ON_TWO : 1);
}
