import { type Stats, statSync } from "node:fs";
import { digestOf, digestOfFile } from "../data/digest.ts";
import { pathIn } from "../files/paths.ts";
import { settledSignature, signatureOf } from "../files/signature.ts";
import { type SourceProvider, sourceProvider } from "../files/source-provider.ts";
import type { Setup } from "../setup/setup.ts";

export type DigestEntry = readonly [file: string, signature: string, digest: string];

/** The digests of files, each read again only when its signature has changed. */
export class FileDigests {
  /** The absolute path from which the names of these files start. */
  readonly folder: string;
  hasChanged = false;
  /** The files that the survey found changed. Where this is set, the other known files are not looked at. */
  changed: ReadonlySet<string> | undefined;
  /** Absent where every file is as the disk has it. */
  readonly #provider: SourceProvider | undefined;
  readonly #entries = new Map<string, DigestEntry>();
  readonly #used = new Set<string>();

  constructor({ build, options }: Setup, entries: readonly DigestEntry[] = []) {
    this.folder = build.srcDir;
    this.#provider = options.unsaved && sourceProvider(options);
    for (const entry of entries) this.#entries.set(entry[0], entry);
  }

  /** The digest of a file, or `undefined` where it cannot be read. */
  of(file: string): string | undefined {
    const unsaved = this.#provider?.unsaved(pathIn(this.folder, file));
    if (unsaved) return digestOf(unsaved);
    const known = this.#entries.get(file);
    this.#used.add(file);
    if (known && this.changed?.has(file) === false) return known[2];
    const stats = this.#stat(file);
    if (!stats?.isFile()) return undefined;
    if (known?.[1] === signatureOf(stats)) return known[2];
    try {
      const settled = settledSignature(stats);
      const digest = digestOfFile(pathIn(this.folder, file));
      this.note(file, settled, digest);
      return digest;
    } catch {
      return undefined;
    }
  }

  /** Whether a file that the survey found changed has other bytes too. It is a quick way to rule out that none has. */
  isAnyEdited(): boolean {
    return [...(this.changed ?? [])].some((file) => this.#entries.get(file)?.[2] !== this.of(file));
  }

  /** The signature to `note` with a digest of the file that is taken after this call. */
  signatureOf(file: string): string | undefined {
    if (this.#provider?.unsaved(pathIn(this.folder, file))) return undefined;
    const stats = this.#stat(file);
    return stats && settledSignature(stats);
  }

  note(file: string, signature: string | undefined, digest: string): void {
    if (signature) this.#entries.set(file, [file, signature, digest]);
    else this.#entries.delete(file);
    this.#used.add(file);
    this.hasChanged = true;
  }

  /** The digests to save for the next build. Files that nobody asked about are left out. */
  entries(): DigestEntry[] {
    return [...this.#entries.values()].filter((entry) => this.#used.has(entry[0]));
  }

  #stat(file: string): Stats | undefined {
    try {
      return statSync(pathIn(this.folder, file), { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }
}
