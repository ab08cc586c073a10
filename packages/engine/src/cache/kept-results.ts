import { writeFileSync } from "node:fs";
import { digestOf } from "../data/digest.ts";
import { toBytes } from "../data/to-bytes.ts";
import { readIfPresent } from "../files/replace-file.ts";

/** What `file` keeps, or else what `make` gives. The file starts with a digest, so a damaged one is made again. */
export async function keptResult(file: string, make: () => Promise<string | Uint8Array>): Promise<Uint8Array> {
  const kept = readIfPresent(file);
  const start = (kept?.indexOf("\n") ?? -1) + 1;
  if (kept && start > 0 && kept.toString("latin1", 0, start - 1) === digestOf(kept.subarray(start)))
    return kept.subarray(start);
  const bytes = toBytes(await make());
  writeFileSync(file, Buffer.concat([Buffer.from(`${digestOf(bytes)}\n`), bytes]));
  return bytes;
}
