import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { messageOf } from "../log.ts";
import type { SiteDescription } from "../options.ts";
import { SiteThread } from "../site/site-thread.ts";
import { asText } from "./pages.ts";

/** Of a longer output, the end is kept. */
const MOST_CHARACTERS = 1_000_000;
/** A program that the script left running may hold its output open. */
const LAST_OUTPUT_MILLISECONDS = 500;

export interface Outcome {
  readonly ok: boolean;
  readonly output: string;
}

/** In a thread of its own, loaded as `produce` loads it: with no drafts, and without holding up a save. */
export async function runProduce(site: SiteDescription): Promise<Outcome> {
  const thread = new SiteThread();
  try {
    const report = await thread.call("produce", site);
    const ok = "ok" in report && report.ok;
    const summary = ok
      ? `Produced ${report.targets} targets in ${report.outDir}: ${report.written} written, ${report.removed.length} removed.`
      : "The site could not be produced.";
    return { ok, output: `${[...report.diagnostics.map(asText), summary].join("\n\n")}\n` };
  } catch (error) {
    return { ok: false, output: `${messageOf(error)}\n` };
  } finally {
    await thread.close();
  }
}

function whyNotStarted(exe: string, error: NodeJS.ErrnoException): string {
  if (error.code === "ENOENT") return `there is no program "${exe}" (looked for from ${process.cwd()})`;
  if (error.code === "EACCES") return `"${exe}" is not executable: run chmod +x on it`;
  return `"${exe}" did not finish: ${messageOf(error)}`;
}

/** Runs a program with no shell and no arguments, and gives all that it prints. A shutdown ends it. */
export function runScript(exe: string, stopping: AbortSignal): Promise<Outcome> {
  return new Promise((resolve) => {
    let output = "";
    const child = spawn(exe, { stdio: ["ignore", "pipe", "pipe"], signal: stopping });
    for (const stream of [child.stdout, child.stderr] as Socket[]) {
      child.on("exit", () => stream.unref());
      stream.setEncoding("utf8").on("data", (text: string) => {
        output = (output + text).slice(-MOST_CHARACTERS);
      });
    }
    const finish = (fault: string | undefined): void => {
      const separator = output === "" || output.endsWith("\n") ? "" : "\n";
      resolve(fault ? { ok: false, output: `${output}${separator}error: ${fault}\n` } : { ok: true, output });
    };
    const ended = (status: number | null, signal: string | null): void =>
      finish(status === 0 ? undefined : `"${exe}" ended with ${signal ?? `status ${status}`}`);
    child.on("error", (error) => finish(whyNotStarted(exe, error)));
    child.on("close", ended);
    child.on("exit", (status, signal) => setTimeout(ended, LAST_OUTPUT_MILLISECONDS, status, signal).unref());
  });
}
