const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/**
 * A running 128-bit hash. Every build hashes the props of every target, and feeding values straight in is several
 * times quicker than writing them as JSON for SHA-256. It guards against accident, not against an adversary.
 */
export class Mixer {
  readonly lanes = Int32Array.of(0x6a09e667, 0x3c6ef372, 0x510e527f, 0x1f83d9ab);

  // Each lane's step can be undone, so inputs that differ in one word never collide. Their multipliers and shifts
  // differ, so no later word cancels a difference in all four.
  word(word: number): void {
    const { lanes } = this;
    const a = Math.imul((lanes[0] as number) ^ word, 0x9e3779b1);
    const b = Math.imul((lanes[1] as number) ^ word, 0x85ebca77);
    const c = Math.imul((lanes[2] as number) ^ word, 0xc2b2ae3d);
    const d = Math.imul((lanes[3] as number) ^ word, 0x27d4eb2f);
    lanes[0] = a ^ (a >>> 15);
    lanes[1] = b ^ (b >>> 13);
    lanes[2] = c ^ (c >>> 16);
    lanes[3] = d ^ (d >>> 17);
  }

  text(text: string): void {
    const { length } = text;
    this.word(length);
    for (let at = 1; at < length; at += 2) this.word(text.charCodeAt(at - 1) | (text.charCodeAt(at) << 16));
    if (length % 2 === 1) this.word(text.charCodeAt(length - 1));
  }

  number(value: number): void {
    float[0] = value;
    this.word(floatWords[0] as number);
    this.word(floatWords[1] as number);
  }
}
