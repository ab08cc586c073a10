import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { barsOf } from "./bars.ts";
import { CASES, type Case, siteCase } from "./cases.ts";
import { printBars, Tally } from "./tally.ts";

function runCase({ prepare, work }: Case, runs: number, only: RegExp, tally: Tally): void {
  const rows = Object.entries(work).filter(([name]) => only.test(name));
  if (rows.length === 0) return;
  const corpus = mkdtempSync(join(tmpdir(), "kitchen-sink-bench-"));
  try {
    prepare(corpus);
    for (let round = 0; round < runs; round++) for (const [name, run] of rows) tally.add(name, run(corpus));
  } finally {
    rmSync(corpus, { recursive: true, force: true });
  }
}

function caseNamed(name: string): Case {
  const chosen = CASES[name];
  if (!chosen) throw new Error(`no case is named "${name}": there are ${Object.keys(CASES).join(", ")}`);
  return chosen;
}

/** `[CASE…] [--runs N] [--only PATTERN] [--site FOLDER --against CHECKOUT]` */
export function benchmarkBuild(args: string[]): void {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "3" },
      only: { type: "string", default: "" },
      site: { type: "string" },
      against: { type: "string" },
    },
  });
  const { site, against } = values;
  if (Boolean(site) !== Boolean(against)) throw new Error("--site and --against go together");
  const cases = (positionals.length > 0 || site ? positionals : Object.keys(CASES)).map(caseNamed);
  if (site && against) cases.push(siteCase(resolve(site), resolve(against)));
  const tally = new Tally();
  for (const chosen of cases) runCase(chosen, Number(values.runs), new RegExp(values.only, "i"), tally);
  tally.printRuns();
  printBars(barsOf(tally));
}
