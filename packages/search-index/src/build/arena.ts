const FIRST_BLOCK_BYTES = 64 * 1024;
const LARGEST_BLOCK_BYTES = 2 ** 29;
/** Room that is never written to takes no memory. */
const GROWTH = 8;

/**
 * Keeps copies of many small arrays in a few buffers, each far larger than the last. V8 collects all garbage for each
 * 64 MB of buffers that stay, however large the heap, and one large buffer counts only once.
 */
export class Arena {
  #block = new ArrayBuffer(0);
  #used = 0;
  #nextSize = FIRST_BLOCK_BYTES;

  keepBytes(bytes: Uint8Array): Uint8Array {
    const start = this.#reserve(bytes.byteLength);
    const copy = new Uint8Array(this.#block, start, bytes.length);
    copy.set(bytes);
    return copy;
  }

  keepNumbers(numbers: Int32Array): Int32Array {
    const start = this.#reserve(numbers.byteLength);
    const copy = new Int32Array(this.#block, start, numbers.length);
    copy.set(numbers);
    return copy;
  }

  /** Gives an offset in the current block. An `Int32Array` can start only at a multiple of four. */
  #reserve(bytes: number): number {
    const size = 4 * Math.ceil(bytes / 4);
    if (this.#used + size > this.#block.byteLength) {
      this.#block = new ArrayBuffer(Math.max(size, this.#nextSize));
      this.#nextSize = Math.min(GROWTH * this.#nextSize, LARGEST_BLOCK_BYTES);
      this.#used = 0;
    }
    this.#used += size;
    return this.#used - size;
  }
}
