const encoder = new TextEncoder();
// By default a decoder drops a byte-order mark at the start, which here would be part of a term.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Under this length a loop copies faster than a view can be made. */
const SHORT_RUN = 48;

/** The length of a text is padded to this, as it is known only once the text is in place. */
const TEXT_LENGTH_BYTES = 5;

/** The largest number that takes one byte. */
export const ONE_BYTE = 0x7f;

/** Puts a whole number in as few bytes as it needs: seven bits in each, and the eighth where more follow. */
export function putNumber(bytes: Uint8Array, offset: number, value: number): number {
  let end = offset;
  let rest = value;
  for (; rest > 0x7f; rest >>>= 7) bytes[end++] = rest | 0x80;
  bytes[end++] = rest;
  return end;
}

/** Writes numbers, and blocks of bytes, to a buffer that grows. */
export class ByteWriter {
  length = 0;
  #bytes: Uint8Array;

  constructor(capacity = 32) {
    this.#bytes = new Uint8Array(capacity);
  }

  number(value: number): void {
    this.#reserve(5);
    this.length = putNumber(this.#bytes, this.length, value);
  }

  copy(source: Uint8Array, start = 0, end: number = source.length): void {
    this.#reserve(end - start);
    const bytes = this.#bytes;
    if (end - start > SHORT_RUN) bytes.set(source.subarray(start, end), this.length);
    else for (let from = start, to = this.length; from < end; ) bytes[to++] = source[from++] as number;
    this.length += end - start;
  }

  /** Writes a block of the first `count` of some numbers. */
  numbers(values: readonly number[], count: number): void {
    this.#reserve(5 * (count + 1));
    const bytes = this.#bytes;
    const start = this.length + 1;
    let end = start;
    for (let at = 0; at < count; at++) end = putNumber(bytes, end, values[at] as number);
    // One byte was left for the block's length, which is nearly always enough.
    const shift = end - start <= ONE_BYTE ? 0 : sizeOfNumber(end - start) - 1;
    if (shift > 0) bytes.copyWithin(start + shift, start, end);
    putNumber(bytes, this.length, end - start);
    this.length = end + shift;
  }

  /** Writes bytes after their length. */
  block(bytes: Uint8Array): void {
    this.number(bytes.length);
    this.copy(bytes);
  }

  text(text: string): void {
    this.#reserve(TEXT_LENGTH_BYTES + 3 * text.length);
    const { written } = encoder.encodeInto(text, this.#bytes.subarray(this.length + TEXT_LENGTH_BYTES));
    for (let byte = 0; byte < TEXT_LENGTH_BYTES; byte++)
      this.#bytes[this.length++] = ((written >>> (7 * byte)) & 0x7f) | (byte + 1 < TEXT_LENGTH_BYTES ? 0x80 : 0);
    this.length += written;
  }

  /** A view of what was written. */
  bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }

  #reserve(more: number): void {
    if (this.length + more <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(2 * this.#bytes.length, this.length + more));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}

/** Reads what a `ByteWriter` wrote. */
export class ByteReader {
  readonly bytes: Uint8Array;
  offset = 0;

  constructor(bytes: Uint8Array) {
    // A view of Node's `Buffer` is slower to make, and two kinds of array slow down the code that reads both.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.offset >= this.bytes.length;
  }

  number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.offset++] as number;
      value |= (byte & 0x7f) << shift;
      if (!(byte > 0x7f)) return value;
    }
  }

  skipBlock(): void {
    const length = this.number();
    this.offset += length;
  }

  block(): Uint8Array {
    const length = this.number();
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  text(): string {
    return decodeText(this.block());
  }
}

/** Where the block that starts at `offset` ends. */
export function endOfBlock(bytes: Uint8Array, offset: number): number {
  const length = bytes[offset] as number;
  if (length <= ONE_BYTE) return offset + 1 + length;
  const reader = new ByteReader(bytes);
  reader.offset = offset;
  reader.skipBlock();
  return reader.offset;
}

export function sizeOfNumber(value: number): number {
  let size = 1;
  for (let rest = value; rest > 0x7f; rest >>>= 7) size++;
  return size;
}

export function decodeText(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function parseJson<Value>(bytes: Uint8Array): Value {
  return JSON.parse(decodeText(bytes));
}
