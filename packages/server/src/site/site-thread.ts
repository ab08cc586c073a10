import { setTimeout as delay } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { messageOf } from "../log.ts";
import type { Call, Reply, SiteCalls } from "./protocol.ts";

/** A plugin may loop for ever, so a thread gets only this long to clean up. */
const CLOSE_MILLISECONDS = 2000;

/** The server's handle on a site's thread. */
export class SiteThread {
  readonly #worker = new Worker(new URL("./thread-main.js", import.meta.url));
  readonly #pending = new Map<number, { result: Promise<unknown>; settle(reply: Reply): void }>();
  #lastId = 0;
  #endReason: string | undefined;
  /** Called when the thread ends without being asked to. */
  onCrash: ((reason: string) => void) | undefined;

  constructor() {
    this.#worker.on("message", (reply: Reply) => this.#pending.get(reply.id)?.settle(reply));
    this.#worker.on("error", (error) => this.#ended(`the site's thread failed: ${messageOf(error)}`));
    this.#worker.on("exit", (status) => this.#ended(`the site's thread ended with status ${status}`));
  }

  call<Name extends keyof SiteCalls>(name: Name, ...args: Parameters<SiteCalls[Name]>): ReturnType<SiteCalls[Name]> {
    const id = ++this.#lastId;
    let settle: (reply: Reply) => void = () => {};
    const result = new Promise((resolve, reject) => {
      settle = (reply) => {
        this.#pending.delete(id);
        if ("error" in reply) reject(new Error(reply.error));
        else resolve(reply.value);
      };
    });
    this.#pending.set(id, { result, settle });
    if (this.#endReason) settle({ id, error: this.#endReason });
    else this.#worker.postMessage({ id, name, args } satisfies Call);
    return result as ReturnType<SiteCalls[Name]>;
  }

  /** Ends the thread, once the calls that it has are answered or `patience` milliseconds have passed. */
  async close(patience = 0): Promise<void> {
    this.onCrash = undefined;
    const within = (milliseconds: number, work: Promise<unknown>[]): Promise<unknown> =>
      Promise.race([Promise.allSettled(work), delay(milliseconds, undefined, { ref: false })]);
    const results = [...this.#pending.values()].map(({ result }) => result);
    await within(patience, results);
    await within(CLOSE_MILLISECONDS, [this.call("close")]);
    await this.#worker.terminate();
  }

  #ended(reason: string): void {
    if (this.#endReason) return;
    this.#endReason = reason;
    for (const [id, { settle }] of this.#pending) settle({ id, error: reason });
    this.onCrash?.(reason);
  }
}
