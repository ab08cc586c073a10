import { createHash, hash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";

/** 132 bits of SHA-256. */
const LENGTH = 22;

export function digestOf(contents: string | Uint8Array): string {
  return hash("sha256", contents, "base64url").slice(0, LENGTH);
}

/** For a file's name, which must differ on a disk that ignores letter case. */
export function nameDigest(text: string, length = 16): string {
  return hash("sha256", text, "hex").slice(0, length);
}

let chunk: Buffer | undefined;

/** Reads in pieces, so that a video takes no more memory than an icon. */
export function digestOfFile(path: string): string {
  chunk ??= Buffer.allocUnsafe(1 << 20);
  const state = createHash("sha256");
  const descriptor = openSync(path, "r");
  try {
    for (let size = readSync(descriptor, chunk); size > 0; size = readSync(descriptor, chunk)) {
      state.update(chunk.subarray(0, size));
    }
  } finally {
    closeSync(descriptor);
  }
  return state.digest("base64url").slice(0, LENGTH);
}
