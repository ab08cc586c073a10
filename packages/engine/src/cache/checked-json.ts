import { readIfPresent, replaceFile } from "../files/replace-file.ts";
import { checkedLine, readCheckedLines } from "./checked-lines.ts";

/** `undefined` where the file is absent or damaged. */
export function readCheckedJson<Value>(file: string): Value | undefined {
  const [line] = readCheckedLines(readIfPresent(file) ?? Buffer.alloc(0)) ?? [];
  return line && JSON.parse(line.toString());
}

export function writeCheckedJson(file: string, value: unknown): void {
  replaceFile(file, checkedLine(JSON.stringify(value)));
}
