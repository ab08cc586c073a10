import { appendFileSync, closeSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { WriteBuffer } from "../data/write-buffer.ts";

/** Where some bytes are in the spool of a thread. */
export type SpoolPlace = readonly [thread: number, offset: number, length: number];

/**
 * Holds what finishing steps have prepared until they run, so that a large site is never in memory. Each thread appends
 * to a file of its own, in a folder that lasts for one build.
 */
export class Spool {
  readonly #folder: string;
  readonly #readers = new Map<number, number>();
  readonly #unwritten = new WriteBuffer();
  #size = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  put(bytes: Uint8Array): SpoolPlace {
    this.#unwritten.add(bytes);
    this.#size += bytes.length;
    return [threadId, this.#size - bytes.length, bytes.length];
  }

  /** Lets any thread read what was put. */
  flush(): void {
    if (this.#unwritten.length > 0) appendFileSync(this.#fileOf(threadId), this.#unwritten.take());
  }

  /** The bytes are put in `buffer`, where it is given and they fit. */
  read([thread, offset, length]: SpoolPlace, buffer?: Uint8Array): Uint8Array {
    const descriptor = this.#readers.get(thread) ?? openSync(this.#fileOf(thread), "r");
    this.#readers.set(thread, descriptor);
    const bytes = buffer && length <= buffer.length ? buffer.subarray(0, length) : Buffer.allocUnsafeSlow(length);
    if (readSync(descriptor, bytes, 0, length, offset) !== length)
      throw new Error(`${this.#fileOf(thread)} was cut short`);
    return bytes;
  }

  close(): void {
    for (const descriptor of this.#readers.values()) closeSync(descriptor);
    this.#readers.clear();
  }

  #fileOf(thread: number): string {
    return join(this.#folder, `spool-${thread}`);
  }
}
