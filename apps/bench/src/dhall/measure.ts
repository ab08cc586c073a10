import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Run {
  readonly seconds: number;
  /** Known only where GNU time is installed. */
  readonly megabytes: number | undefined;
  readonly output: string;
}

const GNU_TIME = "/usr/bin/time";

export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "dhall-bench-"));
}

/** One whole process, in an environment that holds nothing but its cache. */
export function runOnce(command: readonly string[], cache: string): Run {
  const scratch = scratchFolder();
  const report = join(scratch, "memory");
  const timed = process.platform === "linux" && existsSync(GNU_TIME);
  const [program = "", ...args] = timed ? [GNU_TIME, "--format=%M", `--output=${report}`, ...command] : command;
  const env = { PATH: process.env.PATH, HOME: scratch, XDG_CACHE_HOME: cache, LANG: "C.UTF-8" };
  try {
    const start = performance.now();
    const { status, stdout, stderr, error } = spawnSync(program, args, { env, encoding: "utf8" });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
    return { seconds, megabytes: timed ? Number(readFileSync(report, "utf8")) / 1024 : undefined, output: stdout };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function medianRun(runs: readonly Run[]): Run {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1] as Run;
}
