import { statSync, utimesSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { CLOCK_STEP_MS } from "./signature.ts";

/** A signature tells times apart to the microsecond. */
const SMALLEST_STEP_MS = 0.01;

/** The disk's own time, read by touching `path`. `NaN` where that is refused. */
function diskTime(path: string): number {
  try {
    utimesSync(path, new Date(), new Date());
    return statSync(path).ctimeMs;
  } catch {
    return Number.NaN;
  }
}

/**
 * Settles once the clock of the disk that holds `path` has moved on, so that no later change of a file there can keep
 * the signature that it has now. Most clocks do so at once, and it waits no longer than `CLOCK_STEP_MS` for the others.
 */
export async function nextDiskTime(path: string): Promise<void> {
  const start = diskTime(path);
  const deadline = performance.now() + CLOCK_STEP_MS;
  const hasMoved = (): boolean => diskTime(path) - start >= SMALLEST_STEP_MS;
  while (!hasMoved() && performance.now() < deadline) await delay(1);
}
