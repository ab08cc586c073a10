import type { AnyRenderer } from "@kitchensink/core";
import { isShared } from "@kitchensink/core/host";
import { isPlainObject } from "./map-children.ts";
import { Mixer } from "./mixer.ts";
import { checkDepth, rendererId, unpack } from "./plain-data.ts";

/** Negative, since the length of a text marks that. */
const MARK = {
  true: -1,
  false: -2,
  null: -3,
  undefined: -4,
  number: -5,
  list: -6,
  object: -7,
  end: -8,
  shared: -9,
  other: -10,
};

/** Hashes plain data. A shared value is walked once. */
export class DataHasher {
  readonly #rendererIds: ReadonlyMap<AnyRenderer, string>;
  readonly #mixer = new Mixer();
  readonly #start: readonly number[];
  readonly #sharedValues = new Map<object, readonly number[]>();
  readonly #bytes = Buffer.from(this.#mixer.lanes.buffer);

  /** Every hash covers `salt`. */
  constructor(rendererIds: ReadonlyMap<AnyRenderer, string>, salt: string) {
    this.#rendererIds = rendererIds;
    this.#mixer.text(salt);
    this.#start = [...this.#mixer.settle()];
  }

  hash(value: unknown): string {
    this.#mixer.settle().set(this.#start);
    this.#add(value, 0);
    this.#mixer.settle();
    return this.#bytes.toString("base64url");
  }

  #add(value: unknown, depth: number): void {
    const mixer = this.#mixer;
    if (typeof value === "string") mixer.text(value);
    else if (value === undefined) mixer.word(MARK.undefined);
    else if (value === null) mixer.word(MARK.null);
    else if (typeof value === "boolean") mixer.word(value ? MARK.true : MARK.false);
    else if (typeof value === "number") {
      mixer.word(MARK.number);
      mixer.number(value);
    } else if (typeof value === "bigint") this.#addOther(["bigint", String(value)], depth);
    else if (typeof value !== "object") this.#addOther(["renderer", rendererId(value, this.#rendererIds)], depth);
    else if (isShared(value)) this.#addShared(value, depth);
    else this.#addObject(value, depth);
  }

  #addObject(value: object, depth: number): void {
    checkDepth(depth);
    const mixer = this.#mixer;
    if (Array.isArray(value)) {
      mixer.word(MARK.list);
      for (let index = 0; index < value.length; index++) this.#add(value[index], depth + 1);
    } else if (isPlainObject(value)) {
      mixer.word(MARK.object);
      for (const key in value) {
        // Where stored bytes lie changes from build to build, and changes no output.
        if (key === "$place" && "$digest" in value) continue;
        mixer.text(key);
        const field = value[key];
        if (typeof field === "string") mixer.text(field);
        else this.#add(field, depth + 1);
      }
    } else this.#addOther(unpack(value), depth);
    mixer.word(MARK.end);
  }

  #addOther([kind, contents]: [string, unknown], depth: number): void {
    this.#mixer.word(MARK.other);
    this.#mixer.text(kind);
    this.#add(contents, depth + 1);
  }

  #addShared(value: object, depth: number): void {
    const mixer = this.#mixer;
    let words = this.#sharedValues.get(value);
    if (!words) {
      const outer = this.#state();
      mixer.lanes.set(this.#start);
      this.#addObject(value, depth);
      words = this.#state();
      this.#sharedValues.set(value, words);
      mixer.lanes.set(outer);
    }
    mixer.word(MARK.shared);
    for (const word of words) mixer.word(word);
  }

  #state(): number[] {
    const lanes = this.#mixer.settle();
    return [lanes[0], lanes[1], lanes[2], lanes[3]] as number[];
  }
}
