import { readIfPresent, replaceFile } from "../files/replace-file.ts";
import { checkedLine, readCheckedLines } from "./checked-lines.ts";

/** The lines of a cache file; none where it is absent or damaged. */
export function readCheckedFile(file: string): Buffer[] {
  return readCheckedLines(readIfPresent(file) ?? Buffer.alloc(0)) ?? [];
}

/** The value that a cache file holds; `undefined` where it is absent or damaged. */
export function readCheckedJson<Value>(file: string): Value | undefined {
  const [line] = readCheckedFile(file);
  return line && JSON.parse(line.toString());
}

export function writeCheckedJson(file: string, value: unknown): void {
  replaceFile(file, checkedLine(JSON.stringify(value)));
}
