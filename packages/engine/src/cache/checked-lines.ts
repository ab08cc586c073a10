import { crc32 } from "node:zlib";

const CHECKSUM_LENGTH = 8;
const NEWLINE = 0x0a;

/** A line of a cache file: a checksum, then text that holds no line end. */
export function checkedLine(text: string): string {
  return `${crc32(text).toString(16).padStart(CHECKSUM_LENGTH, "0")}${text}\n`;
}

/** The text of each line, as bytes; `undefined` where any line is damaged or cut short. */
export function readCheckedLines(bytes: Buffer): Buffer[] | undefined {
  const lines: Buffer[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(NEWLINE, start);
    if (end < start + CHECKSUM_LENGTH) return undefined;
    const line = bytes.subarray(start + CHECKSUM_LENGTH, end);
    if (crc32(line) !== Number.parseInt(bytes.toString("latin1", start, start + CHECKSUM_LENGTH), 16)) return undefined;
    lines.push(line);
    start = end + 1;
  }
  return lines;
}
