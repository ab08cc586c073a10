import { relative } from "node:path";
import { type Diagnostic, type Severity, SiteError } from "@kitchensink/core";
import { formatDiagnostic } from "@kitchensink/engine";
import { EXIT, type ExitStatus, WrongCall } from "./exit-status.ts";

export function hasColours(stream: NodeJS.WriteStream): boolean {
  const forced = process.env.FORCE_COLOR;
  return forced ? forced !== "0" : Boolean(stream.isTTY && stream.hasColors());
}

export function print(lines: string | readonly string[]): void {
  const all = typeof lines === "string" ? [lines] : lines;
  if (all.length > 0) process.stdout.write(`${all.join("\n")}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const colour = hasColours(process.stderr);
  for (const diagnostic of diagnostics)
    process.stderr.write(`${formatDiagnostic(diagnostic, { colour }).trimEnd()}\n\n`);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Such as `["2 errors", "1 warning"]`, with no zero counts. */
export function countFaults(diagnostics: readonly Diagnostic[]): string[] {
  return (["error", "warning"] satisfies Severity[]).flatMap((severity) => {
    const amount = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return amount > 0 ? [count(amount, severity)] : [];
  });
}

export function elapsed(): string {
  return `${process.uptime().toFixed(2)} s`;
}

/** A path as its reader would type it. */
export function shown(path: string): string {
  const near = relative(process.cwd(), path) || ".";
  return near.length <= path.length ? near : path;
}

/** Reports what a command threw. */
export function reportFailure(error: unknown): ExitStatus {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof WrongCall) {
    printDiagnostics([{ severity: "error", message, hint: error.hint }]);
    return EXIT.wrongCall;
  }
  if (error instanceof SiteError) {
    printDiagnostics([{ severity: "error", message, hint: error.details.hint, location: error.details.location }]);
  } else if (process.env.KITCHEN_SINK_DEBUG) {
    console.error(error);
  } else {
    printDiagnostics([{ severity: "error", message, hint: "set KITCHEN_SINK_DEBUG=1 to see where this came from" }]);
  }
  return EXIT.siteFault;
}

/** A word as a shell needs it. */
export function quoted(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
