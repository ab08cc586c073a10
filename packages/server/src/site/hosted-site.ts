import { EventEmitter } from "node:events";
import { type Diagnostic, LIMITS } from "@kitchensink/core";
import { messageOf } from "../log.ts";
import type { Mode, SiteDescription } from "../options.ts";
import { SiteWatcher } from "../watch/site-watcher.ts";
import type { SiteCalls, SiteState } from "./protocol.ts";
import { SiteThread } from "./site-thread.ts";
import { type Update, UpdateQueue } from "./update-queue.ts";

const NOT_LOADED: SiteState = {
  basePath: "",
  diagnostics: [],
  targetCount: 0,
  sourceFolders: [],
  outputs: [],
  setupFiles: [],
  dependencies: [],
};
/** A timer cannot wait for more than 24 days, and does not count the time that a laptop sleeps. */
const LONGEST_TIMER = 60_000;
const FIRST_RETRY_MILLISECONDS = 1000;
/** How long a load that nobody waits for may go on. A thread that is ended while it imports leaves files open. */
const ABANDONED_LOAD_MILLISECONDS = 3000;

function failure(message: string): Diagnostic[] {
  return [{ severity: "error", message }];
}

/** Keeps one site loaded and up to date. Emits `reload`, with the milliseconds that it took, after each change. */
export class HostedSite extends EventEmitter<{ reload: [milliseconds: number] }> {
  readonly description: SiteDescription;
  readonly #mode: Mode;
  readonly #updates = new UpdateQueue((update, superseded) => this.#apply(update, superseded));
  readonly #watcher: SiteWatcher;
  readonly #threads = new Set<SiteThread>();
  #thread: SiteThread | undefined;
  /** The closing of the last thread whose load failed or was superseded. */
  #abandoned: Promise<void> = Promise.resolve();
  #loaded = NOT_LOADED;
  /** The last restart, if it failed. The thread from before it, if any, goes on serving. */
  #broken: SiteState | undefined;
  #retryDelay = FIRST_RETRY_MILLISECONDS;
  #timer: NodeJS.Timeout | undefined;

  constructor(description: SiteDescription, mode: Mode, warn: (message: string) => void) {
    super();
    this.setMaxListeners(0);
    this.description = description;
    this.#mode = mode;
    this.#watcher = new SiteWatcher((update) => void this.#updates.add(update), warn);
  }

  get state(): SiteState {
    return this.#loaded;
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.#broken ?? this.#loaded).diagnostics;
  }

  /** Loads the site in a new thread. */
  restart(): Promise<void> {
    return this.#updates.add("restart");
  }

  /** Waits for the changes that are known so far, so that the answer is never older than a save. */
  async call<Name extends "build" | "has" | "destinations">(
    name: Name,
    ...args: Parameters<SiteCalls[Name]>
  ): Promise<Awaited<ReturnType<SiteCalls[Name]>> | undefined> {
    if (this.#mode === "DEV") await this.#updates.settled();
    return await this.#thread?.call(name, ...args);
  }

  async close(): Promise<void> {
    await this.#updates.close();
    clearTimeout(this.#timer);
    await Promise.all([this.#watcher.close(), ...[...this.#threads].map((thread) => thread.close())]);
  }

  async #apply(update: Update, superseded: Promise<void>): Promise<void> {
    const start = Date.now();
    const thread = this.#thread;
    const changed =
      update === "restart" || !thread
        ? await this.#open(superseded)
        : await this.#refresh(thread, update === "everything" ? undefined : update, superseded);
    if (changed) this.emit("reload", Date.now() - start);
    await this.#watcher.follow(this.#broken ? [this.#loaded, this.#broken] : [this.#loaded], start);
    this.#schedule();
  }

  async #open(superseded: Promise<void>): Promise<boolean> {
    const thread = new SiteThread();
    this.#threads.add(thread);
    const opening = thread
      .call("open", this.description, this.#mode)
      .catch((error): SiteState => ({ ...(this.#broken ?? NOT_LOADED), diagnostics: failure(messageOf(error)) }));
    const state = await Promise.race([opening, superseded]);
    if (!state?.settings) {
      // Waiting for the one before keeps a burst of saves from piling threads up.
      const earlier = this.#abandoned;
      this.#abandoned = this.#retire(thread, ABANDONED_LOAD_MILLISECONDS);
      await earlier;
      if (state) this.#broken = state;
      return state !== undefined;
    }
    if (this.#thread) void this.#retire(this.#thread, LIMITS.commandSeconds * 1000);
    [this.#thread, this.#loaded, this.#broken] = [thread, state, undefined];
    this.#retryDelay = FIRST_RETRY_MILLISECONDS;
    thread.onCrash = (reason) => this.#crashed(thread, reason);
    return true;
  }

  async #refresh(
    thread: SiteThread,
    files: readonly string[] | undefined,
    superseded: Promise<void>,
  ): Promise<boolean> {
    // A plugin that failed to load may have been waiting for a file that no list names.
    const hasRetried = this.#broken !== undefined && (await this.#open(superseded));
    if (thread !== this.#thread) return true;
    const refreshing = thread
      .call("refresh", files)
      .catch((error): SiteState => ({ ...this.#loaded, diagnostics: failure(messageOf(error)) }));
    const state = await Promise.race([refreshing, superseded]);
    if (state && thread === this.#thread) this.#loaded = state;
    return hasRetried || state !== undefined;
  }

  async #retire(thread: SiteThread, patience: number): Promise<void> {
    await thread.close(patience);
    this.#threads.delete(thread);
  }

  #crashed(thread: SiteThread, reason: string): void {
    this.#threads.delete(thread);
    this.#thread = undefined;
    this.#loaded = { ...this.#loaded, settings: undefined, diagnostics: failure(reason) };
    this.emit("reload", 0);
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const { nextChangeAt } = this.#loaded;
    if (!this.#thread) {
      // In DEV the next save brings the site back. In SERVE nobody saves, and the fault may be in no watched file.
      if (this.#mode === "DEV") return;
      this.#timer = setTimeout(() => this.restart(), this.#retryDelay).unref();
      this.#retryDelay = Math.min(this.#retryDelay * 2, LONGEST_TIMER);
    } else if (nextChangeAt !== undefined) {
      const wake = (): unknown => (Date.now() >= nextChangeAt ? this.#updates.add([]) : this.#schedule());
      this.#timer = setTimeout(wake, Math.max(1, Math.min(nextChangeAt - Date.now(), LONGEST_TIMER))).unref();
    }
  }
}
