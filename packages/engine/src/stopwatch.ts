import { andThen } from "./and-then.ts";

interface Span {
  /** Absent for time that counts for nobody. */
  readonly name: string | undefined;
}

/** Adds up time by name. Of the spans that are open at a moment, only the one that began last is charged for it. */
export class Stopwatch {
  #totals: Record<string, number> = {};
  readonly #open: Span[] = [];
  #since = 0;
  readonly #isOn: boolean;

  constructor(isOn = true) {
    this.#isOn = isOn;
  }

  /** Charges `name` until `work` returns or, where it gives a promise, until that settles. */
  time<Result>(name: string, work: () => Result): Result {
    return this.#isOn ? this.#during({ name }, work) : work();
  }

  /** Charges nobody for `work`: it is the engine's, and may happen while a plugin waits for something else. */
  pause<Result>(work: () => Result): Result {
    return this.#isOn ? this.#during({ name: undefined }, work) : work();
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

  #during<Result>(span: Span, work: () => Result): Result {
    this.#charge();
    this.#open.push(span);
    return andThen(work, () => {
      this.#charge();
      // Asynchronous spans need not end in the order in which they began.
      this.#open.splice(this.#open.lastIndexOf(span), 1);
    });
  }

  #charge(): void {
    const [name, now] = [this.#open.at(-1)?.name, performance.now()];
    if (name) this.#totals[name] = (this.#totals[name] ?? 0) + now - this.#since;
    this.#since = now;
  }
}
