import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface TimedProcess {
  readonly seconds: number;
  /** User and system time, of all its threads. Known only where GNU time is installed. */
  readonly cpuSeconds: number | undefined;
  /** Peak resident memory, of all its threads. Known only where GNU time is installed. */
  readonly megabytes: number | undefined;
  readonly output: string;
}

const GNU_TIME = "/usr/bin/time";

/** One whole process. It gets none of the shell's variables but `PATH`, so that a machine's settings tax no program. */
export function timeProcess(
  command: readonly string[],
  { cwd, variables }: { readonly cwd?: string; readonly variables?: Readonly<Record<string, string>> },
): TimedProcess {
  const home = mkdtempSync(join(tmpdir(), "bench-home-"));
  const report = join(home, "usage");
  const timed = process.platform === "linux" && existsSync(GNU_TIME);
  const [program = "", ...args] = timed ? [GNU_TIME, "--format=%M %U %S", `--output=${report}`, ...command] : command;
  const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", ...variables };
  try {
    const start = performance.now();
    const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
    if (!timed) return { seconds, cpuSeconds: undefined, megabytes: undefined, output: stdout };
    const [kilobytes = 0, user = 0, system = 0] = readFileSync(report, "utf8").split(" ").map(Number);
    return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, output: stdout };
  } finally {
    rmSync(home, { recursive: true });
  }
}
