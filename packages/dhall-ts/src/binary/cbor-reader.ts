import { DhallError } from "../errors/dhall-error.ts";
import { toHex } from "../syntax/literals.ts";
import { CBOR_TAG, MAJOR, SIMPLE } from "./tags.ts";

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const BEYOND_ASCII = /[\x80-\uffff]/;
const MAJOR_NAMES = ["a number", "a negative number", "bytes", "a text", "an array", "a map", "a tag"];

/** Reads items on demand, so that no tree of CBOR is built on the way to syntax. */
export class CborReader {
  readonly input: Uint8Array;
  /** One for each byte. Strings are sliced, hashed and compared natively, which matters before the JIT has warmed up. */
  readonly characters: string;
  position = 0;
  readonly #view: DataView;

  constructor(input: Uint8Array) {
    this.input = new Uint8Array(input.buffer, input.byteOffset, input.length);
    this.characters = new TextDecoder("latin1").decode(input);
    this.#view = new DataView(input.buffer, input.byteOffset, input.length);
  }

  fail(problem: string): never {
    throw new DhallError("decode", `this is not binary Dhall: ${problem} at byte ${this.position}`);
  }

  #advance(count: number): number {
    if (count > this.input.length - this.position) this.fail("it ends early");
    this.position += count;
    return this.position - count;
  }

  /** The next item's initial byte. The mark that says "this is CBOR" may stand before any item, and means nothing. */
  peek(): number {
    const { input } = this;
    while (input[this.position] === 0xd9 && this.position + 2 < input.length) {
      if (this.#view.getUint16(this.position + 1) !== CBOR_TAG.selfDescribed) break;
      this.position += 3;
    }
    return input[this.position] ?? this.fail("it ends early");
  }

  peekMajor(): number {
    return this.peek() >> 5;
  }

  #argument(major: number): number | bigint {
    const initial = this.peek();
    if (initial >> 5 !== major) this.fail(`expected ${MAJOR_NAMES[major]}`);
    this.position++;
    const info = initial & 31;
    if (info < 24) return info;
    if (info === 24) return this.#view.getUint8(this.#advance(1));
    if (info === 25) return this.#view.getUint16(this.#advance(2));
    if (info === 26) return this.#view.getUint32(this.#advance(4));
    return info === 27 ? this.#view.getBigUint64(this.#advance(8)) : this.fail("an item has no definite length");
  }

  /** A count of things that follow, each at least a byte long. */
  length(major: number): number {
    const length = Number(this.#argument(major));
    return length <= this.input.length - this.position ? length : this.fail("it ends early");
  }

  tag(): number {
    return Number(this.#argument(MAJOR.tag));
  }

  integer(): bigint {
    const major = this.peekMajor();
    if (major === MAJOR.negative) return -1n - BigInt(this.#argument(major));
    if (major !== MAJOR.tag) return BigInt(this.#argument(MAJOR.unsigned));
    const tag = this.tag();
    if (tag !== CBOR_TAG.bignum && tag !== CBOR_TAG.negativeBignum) this.fail("expected a number");
    const magnitude = BigInt(`0x0${toHex(this.bytes())}`);
    return tag === CBOR_TAG.bignum ? magnitude : -1n - magnitude;
  }

  natural(): bigint {
    const value = this.integer();
    return value >= 0n ? value : this.fail("a number is negative");
  }

  unsigned(): number {
    const value = Number(this.peekMajor() === MAJOR.unsigned ? this.#argument(MAJOR.unsigned) : this.natural());
    return Number.isSafeInteger(value) ? value : this.fail("a number is too large");
  }

  bytes(): Uint8Array {
    return this.input.subarray(this.#advance(this.length(MAJOR.bytes)), this.position);
  }

  text(): string {
    const start = this.#advance(this.length(MAJOR.text));
    const ascii = this.characters.slice(start, this.position);
    if (!BEYOND_ASCII.test(ascii)) return ascii;
    try {
      return utf8.decode(this.input.subarray(start, this.position));
    } catch {
      this.fail("a text is not UTF-8");
    }
  }

  eatNull(): boolean {
    if (this.peek() !== SIMPLE.null) return false;
    this.position++;
    return true;
  }

  simple(): boolean | number {
    const initial = this.peek();
    this.position++;
    if (initial === SIMPLE.true || initial === SIMPLE.false) return initial === SIMPLE.true;
    if (initial === SIMPLE.double) return this.#view.getFloat64(this.#advance(8));
    if (initial === SIMPLE.single) return this.#view.getFloat32(this.#advance(4));
    if (initial !== SIMPLE.half) this.fail("expected a Bool or a Double");
    const bits = this.#view.getUint16(this.#advance(2));
    const exponent = (bits >> 10) & 31;
    const fraction = bits & 1023;
    const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
    return (bits & 0x8000 ? -1 : 1) * (exponent < 31 ? finite : fraction === 0 ? Infinity : Number.NaN);
  }
}
