/** The bytes or the UTF-16 units of some text. */
type Codes = Uint8Array | Uint16Array;

// The fields of a slot: a term's hash, its number plus one, and where its codes start and end in the pool.
const HASH = 0;
const NUMBER = 1;
const START = 2;
const END = 3;
const SLOT_SIZE = 4;
const FIRST_SLOT_COUNT = 2048;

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

  numberOf(codes: Codes, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ (codes[at] as number), 0x2c1b3c6d) ^ (hash >>> 15);
    const slots = this.#slots;
    for (let slot = firstSlot(hash, slots); ; slot = nextSlot(slot, slots)) {
      if (slots[slot + NUMBER] === 0) return this.#add(codes, start, end, hash, slot);
      if (slots[slot + HASH] === hash && this.#holds(slot, codes, start, end))
        return (slots[slot + NUMBER] as number) - 1;
    }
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

  #holds(slot: number, codes: Codes, start: number, end: number): boolean {
    const pool = this.#pool;
    let own = this.#slots[slot + START] as number;
    if (this.#slots[slot + END] !== own + end - start) return false;
    for (let at = start; at < end; at++) if (pool[own++] !== codes[at]) return false;
    return true;
  }

  #add(codes: Codes, start: number, end: number, hash: number, slot: number): number {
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
    slots[slot + END] = own;
    pool[own] = LINE_END;
    if (2 * this.size * SLOT_SIZE > this.#slots.length) this.#grow();
    return this.size - 1;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + NUMBER] === 0) continue;
      let slot = firstSlot(old[from + HASH] as number, slots);
      while (slots[slot + NUMBER] !== 0) slot = nextSlot(slot, slots);
      for (let field = 0; field < SLOT_SIZE; field++) slots[slot + field] = old[from + field] as number;
    }
    this.#slots = slots;
  }
}

function firstSlot(hash: number, slots: Int32Array): number {
  return Math.imul(hash ^ (hash >>> 16), SLOT_SIZE) & (slots.length - 1);
}

function nextSlot(slot: number, slots: Int32Array): number {
  return (slot + SLOT_SIZE) & (slots.length - 1);
}
