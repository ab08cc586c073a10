import { randomUUID } from "node:crypto";
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Contents, Stored } from "@kitchensink/core";
import { digestOf } from "../data/digest.ts";
import { WriteBuffer } from "../data/write-buffer.ts";

/** Where one thread appends what it stores: a new file in the cache, or an open file that has no name. */
export type Pack = { readonly folder: string; readonly name: string } | { readonly descriptor: number };

/** Shorter text costs less to carry than to look up. */
const INLINE_LENGTH = 400;
const MAX_OPEN_PACKS = 64;
const PLACE = /^(#?)([\da-f-]+):(\d+):(\d+)$/;

const SERIES_LENGTH = 8;

/** Starts the name of each pack of one build. */
export function newPackSeries(): string {
  return randomUUID().slice(0, SERIES_LENGTH);
}

export function cachedPack(folder: string, series: string = newPackSeries()): Pack {
  return { folder, name: `${series}-${randomUUID().slice(0, 8)}` };
}

/** It is unlinked at once, so that nothing is left behind however the process ends. Threads share descriptors. */
export function scratchPack(): Pack {
  const path = join(tmpdir(), `kitchen-sink-${randomUUID()}`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return { descriptor };
}

export class DamagedCache extends Error {}

/** Keeps long text out of memory. One thread writes a pack, and any thread reads it once it is flushed. */
export class ContentStore {
  readonly packName: string;
  /** Bytes stored so far. */
  size = 0;
  /** A plugin may catch the error that a damaged pack raises, so it is remembered here too. */
  isDamaged = false;
  readonly #pack: Pack;
  readonly #readers = new Map<string, number>();
  readonly #unwritten = new WriteBuffer();

  constructor(pack: Pack) {
    this.#pack = pack;
    this.packName = "name" in pack ? pack.name : `#${pack.descriptor}`;
  }

  put(contents: string | Uint8Array): Contents {
    if (typeof contents === "string" && contents.length <= INLINE_LENGTH) return contents;
    const bytes = this.#unwritten.add(contents);
    const stored = { $digest: digestOf(bytes), $place: `${this.packName}:${this.size}:${bytes.length}` };
    this.size += bytes.length;
    return stored;
  }

  flush(): void {
    if (this.#unwritten.length === 0) return;
    const bytes = this.#unwritten.take();
    appendFileSync("name" in this.#pack ? join(this.#pack.folder, this.#pack.name) : this.#pack.descriptor, bytes);
  }

  read({ $digest, $place }: Stored): Uint8Array {
    this.flush();
    const [, isScratch, name = "", offset, length] = PLACE.exec($place) ?? [];
    if (!name) throw new TypeError(`"${$place}" is not the place of stored bytes`);
    const bytes = Buffer.allocUnsafe(Number(length));
    const size = readSync(isScratch ? Number(name) : this.#reader(name), bytes, 0, bytes.length, Number(offset));
    // What this very build has just written needs no checksum, which would double the cost of reading it.
    const isNew = !isScratch && name.startsWith(this.packName.slice(0, SERIES_LENGTH));
    if (size === bytes.length && (isNew || digestOf(bytes) === $digest)) return bytes;
    this.isDamaged = true;
    throw new DamagedCache("the cache is damaged");
  }

  close(): void {
    for (const descriptor of this.#readers.values()) closeSync(descriptor);
    this.#readers.clear();
  }

  #reader(name: string): number {
    const open = this.#readers.get(name);
    if (open !== undefined) return open;
    if (!("folder" in this.#pack)) throw new TypeError("this build has no cache to read from");
    if (this.#readers.size >= MAX_OPEN_PACKS) this.close();
    const descriptor = openSync(join(this.#pack.folder, name), "r");
    this.#readers.set(name, descriptor);
    return descriptor;
  }
}
