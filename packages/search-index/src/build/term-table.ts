// The fields of a slot: a term's hash, its number plus one, and where its codes start in the pool.
const HASH = 0;
const NUMBER = 1;
const START = 2;
/** One more than its fields, as a power of two is quicker to step by. */
const SLOT_SIZE = 4;
const FIRST_SLOT_COUNT = 2048;

const MIXER = 0x2c1b3c6d;

export const LINE_END = 0x0a;

/**
 * Gives each term a number, from 0 up in the order that it meets them. A `Map` would do, but it needs a new string for
 * each word that it looks up, and a large site has millions. This reads the letters where they stand.
 */
export class TermTable {
  size = 0;
  #slots = new Int32Array(SLOT_SIZE * FIRST_SLOT_COUNT);
  #pool = new Uint16Array(4096);
  #poolLength = 0;

  /** `codes` are the bytes of some text, or its UTF-16 units. */
  numberOf(codes: Uint16Array, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (codes[at] as number), MIXER);
    return this.#find(codes, start, end, hash);
  }

  /** Puts the number of each line in `numbers`, and gives their count. Every line must have its line end. */
  numberLines(codes: Uint16Array, length: number, numbers: Int32Array): number {
    let count = 0;
    for (let start = 0, end = 0; start < length; start = ++end) {
      let hash = 0;
      for (let code = codes[end] as number; code !== LINE_END; code = codes[++end] as number)
        hash = Math.imul(hash ^ code, MIXER);
      numbers[count++] = this.#find(codes, start, end, hash);
    }
    return count;
  }

  /** The codes of all the terms in order, with a line end between two. */
  joined(): Uint16Array {
    return this.#pool.subarray(0, Math.max(0, this.#poolLength - 1));
  }

  clear(): void {
    const length = SLOT_SIZE * FIRST_SLOT_COUNT;
    this.#slots = this.#slots.length > length ? new Int32Array(length) : this.#slots.fill(0);
    this.#poolLength = 0;
    this.size = 0;
  }

  #find(codes: Uint16Array, start: number, end: number, hash: number): number {
    const slots = this.#slots;
    const pool = this.#pool;
    const last = slots.length - 1;
    for (let slot = Math.imul(hash ^ (hash >>> 16), SLOT_SIZE) & last; ; slot = (slot + SLOT_SIZE) & last) {
      const number = slots[slot + NUMBER] as number;
      if (number === 0) return this.#add(codes, start, end, hash, slot);
      if (slots[slot + HASH] !== hash) continue;
      let own = slots[slot + START] as number;
      let at = start;
      while (at < end && pool[own] === codes[at]) {
        own++;
        at++;
      }
      if (at === end && pool[own] === LINE_END) return number - 1;
    }
  }

  #add(codes: Uint16Array, start: number, end: number, hash: number, slot: number): number {
    let own = this.#poolLength;
    this.#poolLength += end - start + 1;
    if (this.#poolLength > this.#pool.length) {
      const larger = new Uint16Array(2 * this.#poolLength);
      larger.set(this.#pool);
      this.#pool = larger;
    }
    const pool = this.#pool;
    const slots = this.#slots;
    slots[slot + HASH] = hash;
    slots[slot + NUMBER] = ++this.size;
    slots[slot + START] = own;
    for (let at = start; at < end; at++) pool[own++] = codes[at] as number;
    pool[own] = LINE_END;
    if (2 * this.size * SLOT_SIZE > this.#slots.length) this.#grow();
    return this.size - 1;
  }

  #grow(): void {
    const { size } = this;
    const [pool, poolLength] = [this.#pool.slice(), this.#poolLength];
    this.#slots = new Int32Array(2 * this.#slots.length);
    this.#poolLength = 0;
    this.size = 0;
    this.numberLines(pool, poolLength, new Int32Array(size));
  }
}
