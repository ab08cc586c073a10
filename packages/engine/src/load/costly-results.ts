import { type Contents, type Diagnostic, readText } from "@kitchensink/core";
import { digestOf } from "../data/digest.ts";
import type { ContentStore } from "../store/content-store.ts";

/** The JSON of each result of `context.costly`, by a digest of the plugin's name and the key. */
export type KeptResults = Readonly<Record<string, Contents>>;

/**
 * The costly results of one source. They are kept in its record, and handed to its next load. So they are as valid as
 * the rest of the cache, and go when the source no longer asks for them.
 */
export class CostlyResults {
  readonly #store: ContentStore;
  readonly #earlier: KeptResults;
  readonly #diagnostics: readonly Diagnostic[];
  readonly #used = new Map<string, Contents>();

  constructor(store: ContentStore, earlier: KeptResults, diagnostics: readonly Diagnostic[]) {
    this.#store = store;
    this.#earlier = earlier;
    this.#diagnostics = diagnostics;
  }

  /** What the record keeps. */
  get used(): KeptResults | undefined {
    return this.#used.size > 0 ? Object.fromEntries(this.#used) : undefined;
  }

  async get<Value>(provider: string, key: string, make: () => Value | Promise<Value>): Promise<Value> {
    const name = digestOf(`${provider}\n${key}`);
    const faultsBefore = this.#diagnostics.length;
    const json = this.#recall(name) ?? JSON.stringify([await make()]);
    // A warning must be given again at the next load, and only `make` can give it.
    if (this.#diagnostics.length === faultsBefore && !this.#used.has(name)) this.#used.set(name, this.#store.put(json));
    // A new result goes through JSON too, so that a clean build sees what a cached one does.
    return JSON.parse(json)[0];
  }

  #recall(name: string): string | undefined {
    const kept = this.#used.get(name) ?? this.#earlier[name];
    try {
      return kept && readText(kept);
    } catch {
      // Its pack is damaged or gone, so it is made again.
      return undefined;
    }
  }
}
