import { decode } from "../binary/decode.ts";
import { markClosed } from "../evaluate/quote.ts";
import type { Closed } from "../syntax/expression.ts";
import { toHex } from "../syntax/literals.ts";
import { close } from "../typecheck/close.ts";
import type { Host } from "./host.ts";

export async function sha256(bytes: Uint8Array, host: Host): Promise<string> {
  return (
    host.sha256?.(bytes) ??
    toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>)))
  );
}

/** A damaged entry counts as none, so the import is loaded afresh and the entry is written again. */
export async function readVerified(hash: string, host: Host): Promise<Uint8Array | undefined> {
  const bytes = await host.cache?.read(hash);
  return bytes && (await sha256(bytes, host)) === hash ? bytes : undefined;
}

/** Each part that repeats is decoded, checked and evaluated once. */
export function closeEncoded(bytes: Uint8Array): Closed {
  return markClosed(close(decode(bytes, (part) => ({ kind: "Embed", closed: markClosed(close(part)) }))));
}
