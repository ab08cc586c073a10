import { type CheckResult, check } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { tuningForShortRun } from "../short-run.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { withProgress } from "../terminal/progress.ts";
import { count, countFaults, elapsed, print, printDiagnostics } from "../terminal/report.ts";
import { timingLines } from "../terminal/tables.ts";
import { answerConfigQuery } from "./config-queries.ts";

interface CheckFlags extends SiteFlags {
  readonly against?: string;
  readonly format: "text" | "json";
  readonly strict?: boolean;
  readonly timings?: boolean;
  readonly why?: string;
}

async function checkSite(flags: CheckFlags): Promise<CheckResult> {
  const against = flags.against ? (await import("../old-site/read-old-site.ts")).readOldSite(flags.against) : undefined;
  const { options, diagnostics, conceal } = await resolveSite(flags);
  if (!options) return { ok: false, diagnostics, articles: 0, targets: 0, timings: { phases: {}, plugins: {} } };
  const result = await withProgress((onProgress) =>
    check({ ...options, against, timings: flags.timings, onProgress: tuningForShortRun(onProgress) }),
  );
  const isClean = countFaults(result.diagnostics).length === 0;
  return { ...result, ok: result.ok && (isClean || !flags.strict), diagnostics: conceal(result.diagnostics) };
}

export async function run(given: CheckFlags): Promise<ExitStatus> {
  const flags = { ...given, offline: true };
  const answer = await answerConfigQuery(flags);
  if (answer !== undefined) return answer;
  if (flags.why) return (await import("./check-why.ts")).explainFile(flags.why, flags);
  const { ok, articles, targets, diagnostics, timings } = await checkSite(flags);
  if (flags.format === "json") {
    print(JSON.stringify({ ok, articles, targets, diagnostics, ...(flags.timings && { timings }) }, null, 2));
  } else {
    printDiagnostics(diagnostics);
    if (flags.timings) print(timingLines(timings));
    print(
      `Checked ${count(targets, "target")}: ${countFaults(diagnostics).join(" and ") || "no faults"} (${elapsed()}).`,
    );
  }
  return statusOf(ok);
}
