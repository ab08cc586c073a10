import { decode } from "../binary/decode.ts";
import { semanticEncoding } from "../binary/encode.ts";
import { DhallError } from "../errors/dhall-error.ts";
import type { Budget } from "../evaluate/machine.ts";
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

/** Imports that have a `sha256:`, in memory and in the host's cache. */
export class HashedImports {
  readonly #host: Host;
  readonly #budget: Budget;
  readonly #known: Map<string, Closed>;

  constructor(host: Host, budget: Budget, known: Map<string, Closed>) {
    this.#host = host;
    this.#budget = budget;
    this.#known = known;
  }

  /** An entry that is damaged, or too deep to decode, counts as none, so the import is loaded afresh. */
  async find(hash: string): Promise<Closed | undefined> {
    const bytes = this.#known.has(hash) ? undefined : await this.#host.cache?.read(hash);
    try {
      if (bytes && (await sha256(bytes, this.#host)) === hash)
        this.#known.set(
          hash,
          this.#budget.run(() => closeEncoded(bytes)),
        );
    } catch (error) {
      if (!(error instanceof DhallError)) throw error;
    }
    return this.#known.get(hash);
  }

  async verifyAndKeep(hash: string, closed: Closed): Promise<void> {
    const bytes = this.#budget.run(() => semanticEncoding(closed.value));
    const actual = await sha256(bytes, this.#host);
    if (actual !== hash) {
      const message = `this import does not match its hash\n- sha256:${hash}\n+ sha256:${actual}`;
      throw new DhallError("import", message, { hint: "if you meant to change it, run `dhall-ts freeze --all`" });
    }
    this.#known.set(hash, closed);
    await this.#host.cache?.write(hash, bytes);
  }
}

/** Each part that repeats is decoded, checked and evaluated once. */
function closeEncoded(bytes: Uint8Array): Closed {
  return markClosed(close(decode(bytes, (part) => ({ kind: "Embed", closed: markClosed(close(part)) }))));
}
