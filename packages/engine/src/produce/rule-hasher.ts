import { fileURLToPath } from "node:url";
import { type CopyRule, type DirectRule, isPage } from "@kitchensink/core";
import type { FileDigests } from "../cache/file-digests.ts";
import { DataHasher } from "../data/data-hasher.ts";
import { digestOf } from "../data/digest.ts";
import { NotPlainData, UnlistedRenderer } from "../data/plain-data.ts";
import { failure } from "../diagnostics/from-error.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { Setup } from "../setup/setup.ts";

/** Gives equal hashes to rules that must make equal bytes. */
export class RuleHasher {
  /** Whether the props of the rule that was hashed last hold a long list. */
  wasLarge = false;
  readonly #hashers: readonly DataHasher[];
  readonly #digests: FileDigests;

  constructor({ mounts }: Setup, fingerprint: string, digests: FileDigests) {
    this.#hashers = mounts.map(({ rendererIds, prefix }) => new DataHasher(rendererIds, fingerprint + prefix));
    this.#digests = digests;
  }

  /** `undefined` for a rule that has to run every time, on the main thread. */
  hash(rule: DirectRule, { mount, provider, destination, source, islands }: PlannedTarget): string | undefined {
    this.wasLarge = false;
    if (typeof rule === "function" || rule.kind === "command") return undefined;
    if (rule.kind === "copy") return this.#digestOfCopy(rule);
    const id = mount.rendererIds.get(rule.renderer);
    if (!id) return undefined;
    // A change to an island must not mean resizing every image again.
    const mayDrawIslands = islands && (isPage(destination) || !rule.renderer.costly);
    try {
      const hasher = this.#hashers[mount.index] as DataHasher;
      const hash = hasher.hash([id, rule.props, mayDrawIslands ? islands : undefined]);
      this.wasLarge = hasher.hadLongList;
      return hash;
    } catch (error) {
      if (error instanceof UnlistedRenderer) return undefined;
      if (!(error instanceof NotPlainData)) throw error;
      const message = `${provider} gave the renderer "${rule.renderer.rendererName}" props that hold ${error.message}`;
      const hint = `props must be plain data, so that they can be hashed and sent to a worker; see ${destination}`;
      throw failure(message, hint, source ? { file: source } : undefined);
    }
  }

  /** The hash of a copy is the digest of its bytes, so no upgrade or setting makes media copy again. */
  #digestOfCopy({ from }: CopyRule): string | undefined {
    if (from instanceof URL) return this.#digests.of(fileURLToPath(from));
    return typeof from === "string" ? digestOf(from) : from.$digest;
  }
}
