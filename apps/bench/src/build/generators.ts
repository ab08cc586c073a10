import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../../cli/bin/kitchen-sink.js", import.meta.url));

export interface Run {
  readonly seconds: number;
  /** Peak resident memory, of all its threads. */
  readonly megabytes: number;
  readonly outputs: number;
}

function run(corpus: string, command: readonly string[], cwd = corpus): Run {
  const report = join(corpus, "memory");
  // Or this run would pay for what the last one left unwritten.
  spawnSync("sync");
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["--format=%M", `--output=${report}`, ...command], {
    cwd,
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
  const out = join(corpus, "out");
  const entries = existsSync(out) ? readdirSync(out, { recursive: true, withFileTypes: true }) : [];
  return {
    seconds,
    megabytes: Number(readFileSync(report, "utf8")) / 1024,
    outputs: entries.filter((entry) => entry.isFile()).length,
  };
}

/** Leaves no cache and no output. */
function reset(corpus: string): string {
  for (const name of ["out", ".kitchen-sink", "hugo/resources"])
    rmSync(join(corpus, name), { recursive: true, force: true });
  return corpus;
}

export function rebuild(corpus: string): Run {
  return run(corpus, [process.execPath, COMMAND, "produce", "--srcDir", "kitchensink", "--outDir", "out"]);
}

export function coldBuild(corpus: string): Run {
  return rebuild(reset(corpus));
}

export function check(corpus: string): Run {
  return run(reset(corpus), [process.execPath, COMMAND, "check", "--srcDir", "kitchensink"]);
}

export function hugo(corpus: string): Run {
  return run(reset(corpus), ["hugo", "--quiet", "--noBuildLock", "-s", "hugo", "-d", join(corpus, "out")]);
}

/** `undefined` where it is not installed. */
export function eleventy(corpus: string): Run | undefined {
  const program = process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, "eleventy"))
    .find(existsSync);
  if (!program) return undefined;
  // Its configuration imports the highlighter, which is installed beside it.
  const modules = join(corpus, "node_modules");
  if (!existsSync(modules)) symlinkSync(realpathSync(program).replace(/(?<=node_modules).*/, ""), modules);
  return run(reset(corpus), [program, "--quiet", `--output=${join(corpus, "out")}`], join(corpus, "eleventy"));
}
