import { fromHex } from "../syntax/literals.ts";
import { CBOR_TAG, MAJOR, SIMPLE } from "./tags.ts";

const utf8 = new TextEncoder();

/** Writes each item in its shortest form, as hashes require. */
export class CborWriter {
  #bytes = new Uint8Array(256);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  finish(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** Makes room, and gives the offset of it. */
  #claim(count: number): number {
    const offset = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      const grown = new Uint8Array(this.#length * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#view = new DataView(grown.buffer);
    }
    return offset;
  }

  /** An initial byte, then room for what it announces. */
  #open(initial: number, count: number): number {
    const offset = this.#claim(1 + count);
    this.#bytes[offset] = initial;
    return offset + 1;
  }

  head(major: number, argument: number | bigint): void {
    const width = argument < 24 ? 0 : argument < 0x100 ? 1 : argument < 0x10000 ? 2 : argument < 0x100000000 ? 4 : 8;
    const offset = this.#open((major << 5) | (width === 0 ? Number(argument) : 24 + Math.log2(width)), width);
    if (width === 1) this.#view.setUint8(offset, Number(argument));
    else if (width === 2) this.#view.setUint16(offset, Number(argument));
    else if (width === 4) this.#view.setUint32(offset, Number(argument));
    else if (width === 8) this.#view.setBigUint64(offset, BigInt(argument));
  }

  array(length: number): void {
    this.head(MAJOR.array, length);
  }

  unsigned(value: number): void {
    this.head(MAJOR.unsigned, value);
  }

  integer(value: bigint): void {
    const magnitude = value < 0n ? -1n - value : value;
    if (magnitude < 1n << 64n) {
      this.head(value < 0n ? MAJOR.negative : MAJOR.unsigned, magnitude);
      return;
    }
    const hex = magnitude.toString(16);
    this.head(MAJOR.tag, value < 0n ? CBOR_TAG.negativeBignum : CBOR_TAG.bignum);
    this.bytes(fromHex(hex.length % 2 === 1 ? `0${hex}` : hex));
  }

  bytes(content: Uint8Array, major: number = MAJOR.bytes): void {
    this.head(major, content.length);
    this.append(content);
  }

  append(content: Uint8Array): void {
    const offset = this.#claim(content.length);
    this.#bytes.set(content, offset);
  }

  text(text: string): void {
    // Nearly every text is a short ASCII label, for which a call to the encoder costs more than the copy.
    const start = this.#length;
    this.head(MAJOR.text, text.length);
    const offset = this.#claim(text.length);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) {
        this.#length = start;
        this.bytes(utf8.encode(text), MAJOR.text);
        return;
      }
      this.#bytes[offset + index] = code;
    }
  }

  simple(value: boolean | null): void {
    this.#open(value === null ? SIMPLE.null : value ? SIMPLE.true : SIMPLE.false, 0);
  }

  double(value: number): void {
    const half = halfBits(value);
    const single = Math.fround(value) === value;
    const offset =
      half !== undefined
        ? this.#open(SIMPLE.half, 2)
        : single
          ? this.#open(SIMPLE.single, 4)
          : this.#open(SIMPLE.double, 8);
    if (half !== undefined) this.#view.setUint16(offset, half);
    else if (single) this.#view.setFloat32(offset, value);
    else this.#view.setFloat64(offset, value);
  }
}

/** The 16-bit float that is exactly this number, if there is one. */
function halfBits(value: number): number | undefined {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return sign | 0x7c00;
  if (magnitude > 65504) return undefined;
  let exponent = 0;
  let significand = magnitude * 2 ** 24;
  for (; significand >= 2048; significand /= 2) exponent++;
  // A normal number's leading bit lands in the exponent field, and adds the 1 that it lacks.
  return Number.isInteger(significand) ? sign | ((exponent << 10) + significand) : undefined;
}
