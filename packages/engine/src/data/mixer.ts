import { digestOf } from "./digest.ts";

/** From this length on, native code is quicker. */
const LONG_TEXT = 1024;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/**
 * A running 128-bit hash. Every build hashes the props of every target, and feeding values straight in is several
 * times quicker than writing them as JSON for SHA-256. It guards against accident, not against an adversary.
 */
export class Mixer {
  readonly lanes = Int32Array.of(0x6a09e667, 0x3c6ef372, 0x510e527f, 0x1f83d9ab);
  /** Words wait here, so that one tight loop mixes many. */
  readonly #pending = new Int32Array(4096);
  #count = 0;

  word(word: number): void {
    if (this.#count === this.#pending.length) this.settle();
    this.#pending[this.#count++] = word;
  }

  text(text: string): void {
    const { length } = text;
    this.word(length);
    if (length > LONG_TEXT) text = digestOf(Buffer.from(text, "utf16le"));
    if (this.#count + LONG_TEXT > this.#pending.length) this.settle();
    const pending = this.#pending;
    const last = text.length - 1;
    let count = this.#count;
    for (let at = 0; at < last; at += 2) pending[count++] = text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16);
    if (last % 2 === 0) pending[count++] = text.charCodeAt(last);
    this.#count = count;
  }

  number(value: number): void {
    float[0] = value;
    this.word(floatWords[0] as number);
    this.word(floatWords[1] as number);
  }

  /** Brings `lanes` up to date. Call it before they are read or set. */
  settle(): Int32Array {
    const { lanes } = this;
    const pending = this.#pending;
    let a = lanes[0] as number;
    let b = lanes[1] as number;
    let c = lanes[2] as number;
    let d = lanes[3] as number;
    // Each lane's step can be undone, so inputs that differ in one word never collide. Their multipliers and shifts
    // differ, so no later word cancels a difference in all four.
    for (let at = 0, count = this.#count; at < count; at++) {
      const word = pending[at] as number;
      a = Math.imul(a ^ word, 0x9e3779b1 | 0);
      b = Math.imul(b ^ word, 0x85ebca77 | 0);
      c = Math.imul(c ^ word, 0xc2b2ae3d | 0);
      d = Math.imul(d ^ word, 0x27d4eb2f);
      a ^= a >>> 15;
      b ^= b >>> 13;
      c ^= c >>> 16;
      d ^= d >>> 17;
    }
    lanes[0] = a;
    lanes[1] = b;
    lanes[2] = c;
    lanes[3] = d;
    this.#count = 0;
    return lanes;
  }
}
