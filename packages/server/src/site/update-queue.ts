/** What must be loaded again: these files, every file, or the configuration and the plugins too. */
export type Update = readonly string[] | "everything" | "restart";

/** `superseded` resolves when a restart or a shutdown makes the work pointless, as when a plugin loops. */
type Apply = (update: Update, superseded: Promise<void>) => Promise<void>;

export function mergeUpdates(first: Update, second: Update): Update {
  if (first === "restart" || second === "restart") return "restart";
  if (first === "everything" || second === "everything") return "everything";
  return [...new Set([...first, ...second])];
}

/** Applies one update at a time. Those that arrive meanwhile become one. */
export class UpdateQueue {
  readonly #apply: Apply;
  #waiting: Update | undefined;
  #last: Promise<void> = Promise.resolve();
  #supersede = (): void => {};
  #closed = false;

  constructor(apply: Apply) {
    this.#apply = apply;
  }

  /** Resolves once the update is applied. */
  add(update: Update): Promise<void> {
    if (update === "restart") this.#supersede();
    if (!this.#waiting) this.#last = this.#last.then(() => this.#applyWaiting());
    this.#waiting = mergeUpdates(this.#waiting ?? [], update);
    return this.#last;
  }

  settled(): Promise<void> {
    return this.#last;
  }

  close(): Promise<void> {
    this.#closed = true;
    this.#supersede();
    return this.#last;
  }

  async #applyWaiting(): Promise<void> {
    const update = this.#waiting;
    this.#waiting = undefined;
    if (!update || this.#closed) return;
    const superseded = new Promise<void>((resolve) => {
      this.#supersede = resolve;
    });
    await this.#apply(update, superseded);
  }
}
