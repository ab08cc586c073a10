import { readIfPresent, replaceFile } from "../files/replace-file.ts";
import { checkedLine, readCheckedLines } from "./checked-lines.ts";

/** Its lines; none where the file is absent or damaged. */
export function readCheckedFile(file: string): Buffer[] {
  return readCheckedLines(readIfPresent(file) ?? Buffer.alloc(0)) ?? [];
}

/** `undefined` where the file is absent or damaged. */
export function readCheckedJson<Value>(file: string): Value | undefined {
  const [line] = readCheckedFile(file);
  return line && JSON.parse(line.toString());
}

export function writeCheckedJson(file: string, value: unknown): void {
  replaceFile(file, checkedLine(JSON.stringify(value)));
}
