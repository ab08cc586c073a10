// Node copies between a string and its UTF-16 units far faster than a loop can, but only in little-endian order.
import { endianness } from "node:os";

const IS_BIG_ENDIAN = endianness() === "BE";

function bytesOf(codes: Uint16Array, length: number): Buffer {
  return Buffer.from(codes.buffer, codes.byteOffset, 2 * length);
}

export function copyCodes(text: string, into: Uint16Array): void {
  const bytes = bytesOf(into, text.length);
  bytes.write(text, "utf16le");
  if (IS_BIG_ENDIAN) bytes.swap16();
}

export function textOf(codes: Uint16Array): string {
  const bytes = bytesOf(codes, codes.length);
  return (IS_BIG_ENDIAN ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}
