import { mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { errorCode } from "./paths.ts";
import { readIfPresent } from "./replace-file.ts";

const POLL_MS = 50;
const HEARTBEAT_MS = 2000;
/** A live holder may be silent through a long plan. A process id alone proves nothing: ids are reused. */
const SILENCE_MS = { whenRunning: 120_000, whenUnknown: 10_000 };

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function isAbandoned(file: string): boolean {
  const [runner, processId] = readIfPresent(file)?.toString().split("\n") ?? [];
  const silence = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  if (runner !== hostname() || !(Number(processId) > 0)) return silence > SILENCE_MS.whenUnknown;
  return !isRunning(Number(processId)) || silence > SILENCE_MS.whenRunning;
}

function tryToLock(file: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${hostname()}\n${process.pid}`, { flag: "wx" });
    return true;
  } catch (error) {
    const code = errorCode(error);
    const isTaken = code === "EEXIST" && (error as NodeJS.ErrnoException).syscall === "open";
    if (code === "ENOSPC") rmSync(file, { force: true });
    // The last holder may have just removed the folder.
    if (!isTaken && code !== "ENOENT") throw error;
    if (isAbandoned(file)) rmSync(file, { force: true });
    return false;
  }
}

/** Runs `work` once no other build holds `file`. */
export async function withLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  while (!tryToLock(file)) await delay(POLL_MS);
  const heartbeat = setInterval(() => {
    if (statSync(file, { throwIfNoEntry: false })) utimesSync(file, new Date(), new Date());
  }, HEARTBEAT_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(file, { force: true });
  }
}
