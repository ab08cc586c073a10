import { join, resolve } from "node:path";
import type { Diagnostic } from "@kitchensink/core";
import { type ProduceResult, produce } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { tuningForShortRun } from "../short-run.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { EXIT, type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { withProgress } from "../terminal/progress.ts";
import { count, countFaults, elapsed, print, printDiagnostics, shown } from "../terminal/report.ts";
import { timingLines } from "../terminal/tables.ts";
import { answerConfigQuery } from "./config-queries.ts";

interface ProduceFlags extends SiteFlags {
  readonly clean?: boolean;
  readonly dryRun?: boolean;
  readonly strict?: boolean;
  readonly explain?: boolean;
  readonly timings?: boolean;
}

function failure(diagnostics: readonly Diagnostic[]): string {
  return `Failed with ${countFaults(diagnostics).join(" and ")}.`;
}

function summary(result: ProduceResult, folder: string, { dryRun }: ProduceFlags): string {
  const { ok, targets, written, rebuilt, removed, diagnostics } = result;
  if (!ok) return failure(diagnostics);
  if (dryRun)
    return `Would make ${count(rebuilt.length, "target")} and remove ${count(removed.length, "file")} in ${folder}.`;
  const details = [
    written > 0 ? `${count(written, "file")} written` : "all up to date",
    ...(removed.length > 0 ? [`${removed.length} removed`] : []),
    ...countFaults(diagnostics),
  ];
  return `Produced ${count(targets, "target")} in ${folder} (${details.join(", ")}; ${elapsed()}).`;
}

function changeLines({ rebuilt, removed }: ProduceResult, folder: string, { dryRun }: ProduceFlags): string[] {
  const [made, gone] = dryRun ? ["would make", "would remove"] : ["made", "removed"];
  return [
    ...rebuilt.map(({ destination, reason }) => `${made} ${destination}: ${reason}`),
    ...removed.map((file) => `${gone} ${join(folder, file)}`),
  ];
}

export async function run(flags: ProduceFlags): Promise<ExitStatus> {
  const answer = await answerConfigQuery(flags);
  if (answer !== undefined) return answer;
  const { options, diagnostics, conceal } = await resolveSite(flags);
  if (!options) {
    printDiagnostics(diagnostics);
    print(failure(diagnostics));
    return EXIT.siteFault;
  }
  const { clean, dryRun, strict, explain, timings } = flags;
  const result = await withProgress((onProgress) =>
    produce({ ...options, clean, dryRun, strict, explain, timings, onProgress: tuningForShortRun(onProgress) }),
  );
  const folder = shown(resolve(options.outDir));
  printDiagnostics(conceal(result.diagnostics));
  if (explain || dryRun) print(changeLines(result, folder, flags));
  if (timings) print(timingLines(result.timings));
  print(summary(result, folder === "." ? "this folder" : folder, flags));
  return statusOf(result.ok);
}
