import type { Expr } from "../syntax/expression.ts";

const KEY_LENGTH = 48;
const CANDIDATES_PER_KEY = 8;

interface Occurrence {
  readonly start: number;
  readonly length: number;
  readonly expr: Expr;
}

/**
 * Finds expressions whose bytes occurred earlier. A normal form spells out a type at each of its uses, so a cached
 * package is megabytes of repeats. No CBOR item is a prefix of another: the same bytes are the same expression.
 */
export class Repeats {
  readonly #view: DataView;
  readonly #byKey = new Map<number, Occurrence[]>();

  constructor(input: Uint8Array) {
    this.#view = new DataView(input.buffer, input.byteOffset, input.length);
  }

  find(start: number): Occurrence | undefined {
    if (start + KEY_LENGTH > this.#view.byteLength) return undefined;
    return this.#byKey.get(this.#key(start))?.find((earlier) => this.#repeatsAt(earlier, start));
  }

  worthSharing(start: number, end: number): boolean {
    return end - start >= KEY_LENGTH;
  }

  remember(start: number, end: number, expr: Expr): void {
    const key = this.#key(start);
    const others = this.#byKey.get(key)?.slice(0, CANDIDATES_PER_KEY - 1) ?? [];
    this.#byKey.set(key, [{ start, length: end - start, expr }, ...others]);
  }

  #key(start: number): number {
    let key = 0;
    for (let offset = 0; offset < KEY_LENGTH; offset += 4)
      key = (Math.imul(key, 31) + this.#view.getInt32(start + offset)) | 0;
    return key;
  }

  #repeatsAt({ start: earlier, length }: Occurrence, start: number): boolean {
    const view = this.#view;
    if (start + length > view.byteLength) return false;
    const last = length - 4;
    if (view.getInt32(earlier + last) !== view.getInt32(start + last)) return false;
    for (let offset = 0; offset < last; offset += 4) {
      if (view.getInt32(earlier + offset) !== view.getInt32(start + offset)) return false;
    }
    return true;
  }
}
