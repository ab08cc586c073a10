import type { AnyRenderer } from "@kitchensink/core";
import { isShared } from "@kitchensink/core/host";
import { digestOf } from "./digest.ts";
import { KeyList } from "./key-lists.ts";
import { type Fields, isPlainObject } from "./map-children.ts";
import { checkDepth, rendererId, unpack } from "./plain-data.ts";
import { StoredFacts } from "./stored-facts.ts";

/** From this length on, what is written of a list gives way to its digest, so that its pieces can be freed. */
const LONG_LIST = 20_000;

const OPENERS = Array.from({ length: 256 }, (_, length) => `${length}"`);

/** With its length in front, a text needs no escaping. */
function quoted(text: string): string {
  const { length } = text;
  return (length < OPENERS.length ? OPENERS[length] : `${length}"`) + text;
}

/** UTF-8 would write every half of a surrogate pair as the same character. */
function digestOfText(text: string): string {
  return digestOf(text.isWellFormed() ? text : Buffer.from(text, "utf16le"));
}

/** Hashes plain data, by writing it in a form that no two values have in common. A shared value is written once. */
export class DataHasher {
  /** Whether the value that was hashed last holds a long list, outside what earlier values shared with it. */
  hadLongList = false;
  readonly #rendererIds: ReadonlyMap<AnyRenderer, string>;
  readonly #salt: string;
  readonly #sharedValues = new Map<object, string>();
  readonly #noKeys = new KeyList();

  /** Every hash covers `salt`. */
  constructor(rendererIds: ReadonlyMap<AnyRenderer, string>, salt: string) {
    this.#rendererIds = rendererIds;
    this.#salt = digestOf(salt);
  }

  hash(value: unknown): string {
    this.hadLongList = false;
    return digestOfText(this.#salt + this.#write(value, 0));
  }

  #write(value: unknown, depth: number): string {
    if (typeof value === "string") return quoted(value);
    if (value === undefined) return "u";
    if (value === null) return "n";
    if (typeof value === "object") return isShared(value) ? this.#shared(value, depth) : this.#object(value, depth);
    if (typeof value === "number") return Object.is(value, -0) ? "#-0;" : `#${value};`;
    if (typeof value === "boolean") return value ? "t" : "f";
    if (typeof value === "bigint") return `b${value};`;
    return `r${quoted(rendererId(value, this.#rendererIds))}`;
  }

  #object(value: object, depth: number): string {
    checkDepth(depth);
    if (Array.isArray(value)) return this.#items(value, depth + 1);
    if (isPlainObject(value)) return this.#fields(value, depth + 1);
    if (value instanceof StoredFacts) return `d${StoredFacts.recordOf(value).digest}`;
    return `c${this.#items(unpack(value), depth + 1)}`;
  }

  #items(items: readonly unknown[], depth: number): string {
    let text = "[";
    for (let index = 0; index < items.length; index++) {
      text += this.#write(items[index], depth);
      if (text.length <= LONG_LIST) continue;
      text = `[=${digestOfText(text)}`;
      this.hadLongList = true;
    }
    return `${text}]`;
  }

  #fields(fields: Fields, depth: number): string {
    let text = "{";
    let keys = this.#noKeys;
    for (const key in fields) {
      // Where stored bytes lie changes from build to build, and changes no output.
      if (key === "$place" && "$digest" in fields) continue;
      keys = keys.with(key);
      const value = fields[key];
      // Most fields are one of these two, which then cost no call.
      if (typeof value === "string") text += quoted(value);
      else text += value === undefined ? "u" : this.#write(value, depth);
    }
    return text + keys.closer;
  }

  #shared(value: object, depth: number): string {
    const known = this.#sharedValues.get(value);
    if (known) return known;
    const text = `s${digestOfText(this.#object(value, depth))}`;
    this.#sharedValues.set(value, text);
    return text;
  }
}
