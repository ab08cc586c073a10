import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type TimedProcess as Run, timeProcess } from "../timed-process.ts";

export type { Run };

export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "dhall-bench-"));
}

export function runOnce(command: readonly string[], cache: string): Run {
  return timeProcess(command, { variables: { XDG_CACHE_HOME: cache } });
}

export function medianRun(runs: readonly Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1] as Run;
}
