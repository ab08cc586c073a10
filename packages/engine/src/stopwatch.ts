import { andThen } from "./and-then.ts";

/** Adds up time by name. A span inside another counts for the inner name alone. */
export class Stopwatch {
  #totals: Record<string, number> = {};
  #running: string | undefined;
  #since = 0;
  readonly #isOn: boolean;

  constructor(isOn = true) {
    this.#isOn = isOn;
  }

  time<Result>(name: string, work: () => Result): Result {
    if (!this.#isOn) return work();
    const outer = this.#switchTo(name);
    return andThen(work, () => this.#switchTo(outer));
  }

  add(totals: Readonly<Record<string, number>>): void {
    for (const [name, time] of Object.entries(totals)) this.#totals[name] = (this.#totals[name] ?? 0) + time;
  }

  /** The totals in milliseconds, after which counting starts anew. */
  take(): Record<string, number> {
    const totals = this.#totals;
    this.#totals = {};
    return totals;
  }

  #switchTo(name: string | undefined): string | undefined {
    const [outer, now] = [this.#running, performance.now()];
    if (outer) this.#totals[outer] = (this.#totals[outer] ?? 0) + now - this.#since;
    this.#running = name;
    this.#since = now;
    return outer;
  }
}
