/** UTF-8 needs no more than this for one code unit. */
const MOST_BYTES_PER_UNIT = 3;
/** A buffer that has grown past this is given up, so that one large output does not hold memory for a whole build. */
const MOST_BYTES_KEPT = 4 * 2 ** 20;

/**
 * Holds bytes until they are written to a file, in memory that then serves again. A new buffer for each text would cost
 * a large build a gigabyte of fresh pages, and the collections that free them.
 */
export class WriteBuffer {
  length = 0;
  #bytes = Buffer.alloc(0);

  /** Copies `contents` in, and gives them as bytes that are good until the next `take`. */
  add(contents: string | Uint8Array): Uint8Array {
    const start = this.length;
    if (typeof contents === "string") {
      const atMost = MOST_BYTES_PER_UNIT * contents.length;
      this.#reserve(atMost > MOST_BYTES_KEPT ? Buffer.byteLength(contents) : atMost);
      this.length += this.#bytes.write(contents, start);
    } else {
      this.#reserve(contents.length);
      this.#bytes.set(contents, start);
      this.length += contents.length;
    }
    return this.#bytes.subarray(start, this.length);
  }

  /** Empties the buffer, and gives what it held as bytes that are good until the next `add`. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(0, this.length);
    this.length = 0;
    if (this.#bytes.length > MOST_BYTES_KEPT) this.#bytes = Buffer.alloc(0);
    return taken;
  }

  #reserve(room: number): void {
    if (this.length + room <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(2 * this.#bytes.length, this.length + room));
    this.#bytes.copy(larger, 0, 0, this.length);
    this.#bytes = larger;
  }
}
