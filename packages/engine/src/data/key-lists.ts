import { digestOf } from "./digest.ts";

/**
 * The keys of an object, in order, as a node in a tree of all such lists. A site has a million fields but few kinds of
 * object, so a hash names an object's kind once, and not each of its keys.
 */
export class KeyList {
  readonly #shorter: KeyList | undefined;
  readonly #lastKey: string;
  readonly #longer = new Map<string, KeyList>();
  /** Of `#longer`, the one that was asked for last. It is nearly always the next one too. */
  #recent: KeyList | undefined;
  #digest: string | undefined;

  constructor(shorter?: KeyList, lastKey = "") {
    this.#shorter = shorter;
    this.#lastKey = lastKey;
  }

  with(key: string): KeyList {
    if (this.#recent && this.#recent.#lastKey === key) return this.#recent;
    this.#recent = this.#longer.get(key) ?? new KeyList(this, key);
    this.#longer.set(key, this.#recent);
    return this.#recent;
  }

  get digest(): string {
    this.#digest ??= digestOf(JSON.stringify(this.#keysFromLast()));
    return this.#digest;
  }

  #keysFromLast(): string[] {
    const keys: string[] = [];
    for (let list: KeyList = this; list.#shorter; list = list.#shorter) keys.push(list.#lastKey);
    return keys;
  }
}
