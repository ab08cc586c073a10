const MAX_BATCH = 64;
/** The main thread's batches grow by one job for each so many that it has done. */
const SLOW_START = 24;
/** One of the main thread's jobs in a site of 100,000 posts can last as long as this many of a worker's batches. */
export const MOST_BATCHES_HELD = 128;

/** How the items of one piece of work are cut into batches. */
export interface Batching<Item> {
  /** True where the jobs hold functions, which cannot be sent to a worker. */
  readonly staysOnMain?: boolean;
  /** True where each job takes so long that a few of them pay for a worker. */
  readonly isCostly?: boolean;
  /** True for a job that is short, or large to send. The main thread starts with these, and workers end with them. */
  suitsMain?(item: Item): boolean;
  /** Whether a job should follow its neighbour on the same thread, which may still hold what both need. */
  goesWith?(item: Item, previous: Item): boolean;
}

interface Line<Item> {
  readonly items: readonly Item[];
  next: number;
}

const leftIn = ({ items, next }: Line<unknown>): number => items.length - next;

/** Deals items out to threads, in batches and in their order. */
export class BatchQueue<Item> {
  readonly #forMain: Line<Item>;
  readonly #forWorkers: Line<Item>;
  readonly #batching: Batching<Item>;
  readonly #threadCount: number;

  constructor(items: readonly Item[], batching: Batching<Item>, threadCount: number) {
    const suitsMain = (item: Item): boolean => batching.suitsMain?.(item) === true;
    this.#forMain = { items: items.filter(suitsMain), next: 0 };
    this.#forWorkers = { items: items.filter((item) => !suitsMain(item)), next: 0 };
    this.#batching = batching;
    this.#threadCount = threadCount;
  }

  /** How many batches a worker can hold, and still be done with them long before the other items are. */
  get batchesToSpare(): number {
    return (leftIn(this.#forMain) + leftIn(this.#forWorkers)) / (MAX_BATCH * 4 * this.#threadCount);
  }

  /** The next batch of the main thread, or of a worker. It is empty once all have been dealt. */
  take(isMain: boolean): Item[] {
    const { isCostly, staysOnMain, goesWith } = this.#batching;
    const [own, other] = isMain ? [this.#forMain, this.#forWorkers] : [this.#forWorkers, this.#forMain];
    const line = leftIn(own) > 0 ? own : other;
    const { items, next } = line;
    // Batches shrink toward the end, so that no thread is left alone with a long one.
    const share = Math.ceil((leftIn(own) + leftIn(other)) / (8 * this.#threadCount));
    // The main thread's line may start with long jobs, and while it is busy no worker gets a batch.
    const most =
      line === this.#forMain && this.#threadCount > 1
        ? Math.min(MAX_BATCH, Math.ceil((next + 1) / SLOW_START))
        : MAX_BATCH;
    let end = Math.min(items.length, next + (isCostly || staysOnMain ? 1 : Math.min(share, most)));
    while (end < items.length && goesWith?.(items[end] as Item, items[end - 1] as Item)) end++;
    line.next = end;
    return items.slice(next, end);
  }
}
