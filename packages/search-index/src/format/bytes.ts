const encoder = new TextEncoder();
// By default a decoder drops a byte-order mark at the start, which here would be part of a term.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Under this length a loop copies faster than a view can be made. */
const SHORT_RUN = 48;

/** Writes whole numbers in as few bytes as they need: seven bits in each, and the eighth where more follow. */
export class ByteWriter {
  length = 0;
  #bytes: Uint8Array;

  constructor(capacity = 32) {
    this.#bytes = new Uint8Array(capacity);
  }

  number(value: number): void {
    this.#reserve(5);
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.#bytes[this.length++] = rest | 0x80;
    this.#bytes[this.length++] = rest;
  }

  copy(source: Uint8Array, start = 0, end: number = source.length): void {
    this.#reserve(end - start);
    const bytes = this.#bytes;
    if (end - start > SHORT_RUN) bytes.set(source.subarray(start, end), this.length);
    else for (let from = start, to = this.length; from < end; ) bytes[to++] = source[from++] as number;
    this.length += end - start;
  }

  /** Writes bytes after their length. */
  block(bytes: Uint8Array): void {
    this.number(bytes.length);
    this.copy(bytes);
  }

  text(text: string): void {
    this.block(encoder.encode(text));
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
    return decoder.decode(this.block());
  }
}

export function sizeOfNumber(value: number): number {
  return value > 0x7f ? 1 + sizeOfNumber(value >>> 7) : 1;
}

export function parseJson<Value>(bytes: Uint8Array): Value {
  return JSON.parse(decoder.decode(bytes));
}
