import { digestOf } from "./digest.ts";

/** 66 bits tell a site's lists apart, and V8 keeps so short a text in one piece. */
const DIGEST_LENGTH = 11;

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
  #closer: string | undefined;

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

  /** What a hash has after the values of an object with these keys: a brace, and the list's digest. */
  get closer(): string {
    this.#closer ??= `}${digestOf(JSON.stringify(this.#keysFromLast())).slice(0, DIGEST_LENGTH)}`;
    return this.#closer;
  }

  #keysFromLast(): string[] {
    const keys: string[] = [];
    for (let list: KeyList = this; list.#shorter; list = list.#shorter) keys.push(list.#lastKey);
    return keys;
  }
}
