import { crc32 } from "node:zlib";
import type { Metadata } from "sharp";

const PNG_SIGNATURE_BYTES = 8;
const JPEG_START_OF_SCAN = Buffer.from([0xff, 0xda]);
const JPEG_END = Buffer.from([0xff, 0xd9]);

/** Each chunk is its length, its type, its data, and a checksum of the last two. */
function isWholePng(file: Buffer): boolean {
  for (let start = PNG_SIGNATURE_BYTES; start + 12 <= file.length; ) {
    const end = start + 8 + file.readUInt32BE(start);
    if (end + 4 > file.length || crc32(file.subarray(start + 4, end)) !== file.readUInt32BE(end)) return false;
    if (file.toString("latin1", start + 4, start + 8) === "IEND") return true;
    start = end + 4;
  }
  return false;
}

/** Neither marker can occur inside a scan. A thumbnail has its own pair, which come before the picture's. */
function isWholeJpeg(file: Buffer): boolean {
  return file.lastIndexOf(JPEG_END) > file.lastIndexOf(JPEG_START_OF_SCAN);
}

/** True where a file's structure shows that it can be decoded. Of any other, only decoding can tell. */
export function isWhole(file: Buffer, { format, isProgressive }: Metadata): boolean {
  // A decoder gets past damage inside a baseline JPEG, but not inside a progressive one.
  return format === "png" ? isWholePng(file) : format === "jpeg" && !isProgressive && isWholeJpeg(file);
}
