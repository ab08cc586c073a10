import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";

/**
 * Notes each process that this thread starts, such as a bundler's service, and gives a function that ends them. Only
 * the thread that started a process can collect its status, so one that outlives the thread stays as a zombie.
 */
export function trackChildProcesses(): () => Promise<void> {
  const running = new Map<ChildProcess, Promise<unknown>>();
  subscribe("child_process", (message) => {
    const { process: child } = message as { process: ChildProcess };
    child.once("spawn", () => {
      const exit = new Promise((resolve) => child.once("exit", () => resolve(running.delete(child))));
      running.set(child, exit);
    });
  });
  return async () => {
    for (const child of running.keys()) child.kill();
    await Promise.all(running.values());
  };
}
