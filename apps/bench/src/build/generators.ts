import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, renameSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { COMMAND, PAGEFIND } from "../command.ts";
import { timeProcess } from "../timed-process.ts";

export interface Run {
  readonly seconds: number;
  /** User and system time, of all its threads. `NaN` where it is not known. */
  readonly cpuSeconds: number;
  /** Peak resident memory, of all its threads. `NaN` where it is not known. */
  readonly megabytes: number;
  readonly outputs: number;
}

function filesIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

function run(corpus: string, sources: string, command: readonly string[], cwd = corpus): Run {
  // Every generator finds its sources in memory, and pays for nothing that the last one left unwritten.
  for (const file of filesIn(join(corpus, sources))) if (!file.endsWith(".mp4")) readFileSync(file);
  spawnSync("sync");
  const { seconds, cpuSeconds = Number.NaN, megabytes = Number.NaN } = timeProcess(command, { cwd });
  return { seconds, cpuSeconds, megabytes, outputs: filesIn(join(corpus, "out")).length };
}

/** Leaves no cache and no output. They are set aside, as a disk goes on paying for deleted files long afterwards. */
function reset(corpus: string): string {
  for (const name of ["out", ".kitchen-sink", "hugo/resources"]) {
    const path = join(corpus, name);
    if (existsSync(path)) renameSync(path, join(corpus, `used-${randomUUID()}`));
  }
  return corpus;
}

/** Further arguments, to compare a build with one that goes without a device for speed. */
export interface Flags {
  readonly node?: readonly string[];
  readonly ours?: readonly string[];
}

const PRODUCE = ["produce", "--srcDir", "kitchensink", "--outDir", "out"];

export function rebuild(corpus: string, { node = [], ours = [] }: Flags = {}): Run {
  return run(corpus, "kitchensink", [process.execPath, ...node, COMMAND, ...PRODUCE, ...ours]);
}

/** Builds the corpus, untimed, unless our last build is still there. */
export function warm(corpus: string): string {
  if (!existsSync(join(corpus, ".kitchen-sink"))) coldBuild(corpus);
  return corpus;
}

/** For someone else's site, whose commands must not run. */
export function coldBuildBy(command: string, corpus: string): Run {
  return run(reset(corpus), "kitchensink", [process.execPath, command, ...PRODUCE, "--no-exec"]);
}

export function coldBuild(corpus: string, flags?: Flags): Run {
  return rebuild(reset(corpus), flags);
}

export function check(corpus: string): Run {
  return run(reset(corpus), "kitchensink", [process.execPath, COMMAND, "check", "--srcDir", "kitchensink"]);
}

export function hugo(corpus: string): Run {
  return run(reset(corpus), "hugo", ["hugo", "--quiet", "--noBuildLock", "-s", "hugo", "-d", join(corpus, "out")]);
}

/** Pagefind reads only the posts, as our index does. */
export function hugoThenPagefind(corpus: string): Run {
  const built = hugo(corpus);
  const indexed = run(corpus, "out", [PAGEFIND, "--silent", "--site", "out", "--glob", "post-*.html"]);
  return {
    seconds: built.seconds + indexed.seconds,
    cpuSeconds: built.cpuSeconds + indexed.cpuSeconds,
    megabytes: Math.max(built.megabytes, indexed.megabytes),
    outputs: indexed.outputs,
  };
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
  return run(
    reset(corpus),
    "eleventy",
    [program, "--quiet", `--output=${join(corpus, "out")}`],
    join(corpus, "eleventy"),
  );
}
