import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Command, LIMITS, readBytes, SiteError, settings } from "@kitchensink/core";
import { errorCode } from "../files/paths.ts";
import type { SiteOptions } from "../options.ts";
import type { PluginRunner } from "../plugin-runner.ts";

const STDERR_KEPT = 4000;
const HAS_PROCESS_GROUPS = process.platform !== "win32";

export function commandLine({ cmd, args }: Command): string {
  return [cmd, ...args].map((word) => (/^[\w./:=@%+,-]+$/.test(word) ? word : JSON.stringify(word))).join(" ");
}

/** Says that a flag keeps this build from running a command; `undefined` where it may run. */
export function refusalOf(command: Command, { exec, untrusted }: SiteOptions): string | undefined {
  if (exec !== false && !untrusted) return undefined;
  return `${untrusted ? "--untrusted" : "--no-exec"} skipped the command \`${commandLine(command)}\``;
}

/** With all that it started: a script's own children would otherwise go on. */
function stop(child: ChildProcess): void {
  try {
    if (HAS_PROCESS_GROUPS && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // It has just ended.
  }
}

const running = new Set<ChildProcess>();
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A process group of its own hears no Ctrl-C, so we pass that on. */
function stopAll(signal: NodeJS.Signals): void {
  for (const child of running) {
    stop(child);
    forget(child);
  }
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function watch(child: ChildProcess): void {
  if (running.add(child).size === 1) for (const signal of SIGNALS) process.on(signal, stopAll);
}

function forget(child: ChildProcess): void {
  if (running.delete(child) && running.size === 0) for (const signal of SIGNALS) process.off(signal, stopAll);
}

function startFault(error: Error, cwd: string): [what: string, hint: string] {
  if (!existsSync(cwd)) return [`cannot run in ${cwd}, which does not exist`, 'check "execRoot"'];
  if (errorCode(error) === "ENOENT") return ["was not found", `install it, or give its path from ${cwd}`];
  return [`cannot be run (${error.message})`, "check that it is a program, and that you may execute it"];
}

/** What a program prints. It runs without a shell, within the limits on time and output. */
export function runCommand(command: Command, { setup, closing }: PluginRunner, folder?: string): Promise<Uint8Array> {
  const { options } = setup;
  const cwd = resolve(folder ?? settings().execRoot ?? ".");
  const seconds = options.commandSeconds ?? LIMITS.commandSeconds;
  const input = readBytes(command.stdin ?? "");
  return new Promise((succeed, reject) => {
    const child = spawn(command.cmd, command.args, { cwd, detached: HAS_PROCESS_GROUPS, windowsHide: true });
    const output: Buffer[] = [];
    let [size, stderr] = [0, ""];
    const finish = (): void => {
      clearTimeout(timer);
      closing.signal.removeEventListener("abort", abandon);
      forget(child);
    };
    const fail = (what: string, hint: string): void => {
      finish();
      stop(child);
      for (const stream of child.stdio) stream?.destroy();
      const message = `the command \`${commandLine(command)}\` ${what}${stderr.trim() && `\n${stderr.trimEnd()}`}`;
      reject(new SiteError(message, { hint, location: command.origin }));
    };
    const timer = setTimeout(
      () => fail(`ran past the limit of ${seconds} seconds`, "make it quicker, or run it before the build"),
      seconds * 1000,
    );
    const abandon = (): void => fail("was stopped, as the site was closed", "ask for it again");
    closing.signal.addEventListener("abort", abandon);
    watch(child);
    child.on("error", (error) => fail(...startFault(error, cwd)));
    child.on("close", (status, signal) => {
      if (status !== 0)
        return fail(
          signal ? `was stopped by ${signal}` : `ended with status ${status}`,
          "mend it, or skip it with --no-exec",
        );
      finish();
      succeed(Buffer.concat(output));
    });
    child.stdout.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LIMITS.commandOutputBytes) output.push(chunk);
      else
        fail(
          `printed more than the limit of ${LIMITS.commandOutputBytes / 2 ** 20} MiB`,
          "put so large a file in static/",
        );
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      stderr = (stderr + text).slice(-STDERR_KEPT);
    });
    // A program need not read its input.
    child.stdin.on("error", () => {}).end(input);
  });
}
