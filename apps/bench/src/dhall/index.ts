import { rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { medianRun, type Run, runOnce, scratchFolder } from "./measure.ts";
import { PROGRAMS } from "./programs.ts";

const USAGE = "usage: dhall [DHALL_KUBERNETES_CHECKOUT] [--peer PATH_OF_DHALL_TO_JSON] [--runs N]";
const BARS = { cold: 0.75, coldMegabytes: 500, warm: 1, evaluation: 0.7, slowestEvaluation: 1.2 };

/** Times `dhall-ts to-json` beside `dhall-to-json`, and fails where their outputs differ or a bar is missed. */
export async function benchmarkDhall(args: string[]): Promise<void> {
  const options = {
    peer: { type: "string", default: "dhall-to-json" },
    runs: { type: "string", default: "5" },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1 || positionals.length > 1) throw new Error(USAGE);
  const ours = join(dirname(fileURLToPath(import.meta.resolve("dhall-ts/package.json"))), "bin/dhall-ts.js");
  const tools = [[process.execPath, ours, "to-json"], [values.peer]];
  const scratch = scratchFolder();
  const cacheOf = (tool: number): string => join(scratch, `cache-${tool}`);

  /** The two take turns, so that a busy moment slows both. */
  function compare(label: string, file: string, cold = false): { ratio: number; ours: Run } {
    const rounds = Array.from({ length: runs }, () =>
      tools.map((command, tool) => {
        if (cold) rmSync(cacheOf(tool), { recursive: true, force: true });
        return runOnce([...command, "--file", file], cacheOf(tool));
      }),
    );
    const [a, b] = tools.map((_, tool) => medianRun(rounds.map((round) => round[tool] as Run))) as [Run, Run];
    if (a.output !== b.output) throw new Error(`${label}: the outputs differ\n${a.output}\n${b.output}`);
    const ratio = a.seconds / b.seconds;
    console.log(`| ${label} | ${describe(a)} | ${describe(b)} | ${ratio.toFixed(2)} |`);
    return { ratio, ours: a };
  }

  const verdicts: [what: string, measured: number | undefined, bar: number][] = [];
  console.log(`| Work, median of ${runs} | dhall-ts | dhall-to-json | Ratio |\n| --- | --- | --- | --- |`);
  try {
    if (positionals[0] !== undefined) {
      const example = resolve(positionals[0], "examples/deploymentSimple.dhall");
      const cold = compare("dhall-kubernetes, empty cache", example, true);
      verdicts.push(
        ["empty cache", cold.ratio, BARS.cold],
        ["empty cache, MB", cold.ours.megabytes, BARS.coldMegabytes],
      );
      verdicts.push(["warm cache", compare("dhall-kubernetes, warm cache", example).ratio, BARS.warm]);
    }
    const file = join(scratch, "program.dhall");
    const ratios = Object.entries(PROGRAMS).map(([label, text]) => {
      writeFileSync(file, text);
      return compare(label, file).ratio;
    });
    verdicts.push([
      "evaluation, geometric mean",
      ratios.reduce((a, b) => a * b) ** (1 / ratios.length),
      BARS.evaluation,
    ]);
    verdicts.push(["evaluation, highest ratio", Math.max(...ratios), BARS.slowestEvaluation]);
  } finally {
    rmSync(scratch, { recursive: true });
  }
  console.log();
  if (positionals[0] === undefined) console.log("dhall-kubernetes: not measured, as no checkout was given");
  for (const [what, measured, bar] of verdicts) {
    if (measured === undefined) console.log(`${what}: not measured, as GNU time is not installed`);
    else console.log(`${what}: ${measured.toFixed(2)}, ${measured <= bar ? "within" : "OVER"} the bar of ${bar}`);
    if (measured !== undefined && measured > bar) process.exitCode = 1;
  }
}

function describe({ seconds, megabytes }: Run): string {
  return `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s${megabytes === undefined ? "" : `, ${megabytes.toFixed(0)} MB`}`;
}
