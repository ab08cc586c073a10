import type { Expr } from "../syntax/expression.ts";

const KEY_LENGTH = 48;
const CANDIDATES_PER_KEY = 8;

interface Occurrence {
  readonly bytes: string;
  readonly expr: Expr;
}

/**
 * Finds expressions whose bytes occurred earlier. A normal form spells out a type at each of its uses, so a cached
 * package is megabytes of repeats. No CBOR item is a prefix of another: the same bytes are the same expression.
 */
export class Repeats {
  readonly #input: string;
  readonly #share: (closed: Expr) => Expr;
  readonly #long = new Map<string, Occurrence[]>();
  readonly #short = new Map<string, Expr>();

  /** `input` has one character for each byte. */
  constructor(input: string, share: (closed: Expr) => Expr) {
    this.#input = input;
    this.#share = share;
  }

  /** A long expression is recognised before it is decoded. */
  find(start: number): Occurrence | undefined {
    const input = this.#input;
    const candidates = this.#long.get(input.slice(start, start + KEY_LENGTH));
    return candidates?.find(({ bytes }) => input.slice(start, start + bytes.length) === bytes);
  }

  /** The one expression that stands for all with these bytes. */
  share(start: number, end: number, expr: Expr): Expr {
    const bytes = this.#input.slice(start, end);
    if (bytes.length < KEY_LENGTH) {
      if (!this.#short.has(bytes)) this.#short.set(bytes, this.#share(expr));
      return this.#short.get(bytes) as Expr;
    }
    const key = bytes.slice(0, KEY_LENGTH);
    const occurrence = { bytes, expr: this.#share(expr) };
    this.#long.set(key, [occurrence, ...(this.#long.get(key) ?? []).slice(0, CANDIDATES_PER_KEY - 1)]);
    return occurrence.expr;
  }
}
