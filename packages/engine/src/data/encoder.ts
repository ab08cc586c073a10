import type { AnyRenderer } from "@kitchensink/core";
import { isRenderer, isShared } from "@kitchensink/core/host";
import { digestOf } from "./digest.ts";
import { isPlainObject, mapChildren } from "./map-children.ts";

/** How a value that JSON lacks is written. */
export interface Tagged {
  readonly $: string;
  readonly v?: unknown;
  readonly id?: number;
}

export class NotPlainData extends TypeError {}

/** Data that holds such a renderer is fine to use, but no other thread or build could find the renderer. */
export class UnlistedRenderer extends NotPlainData {}

const MAX_DEPTH = 1000;
const UNDEFINED: Tagged = { $: "undefined" };

/** Writes plain data as JSON: to keep it, to send it to one other thread, or to hash it. */
export class Encoder {
  readonly #rendererIds: ReadonlyMap<AnyRenderer, string>;
  readonly #purpose: "keep" | "send" | "hash";
  readonly #sharedValues = new WeakMap<object, Tagged>();
  #sharedCount = 0;
  #depth = 0;

  constructor(rendererIds: ReadonlyMap<AnyRenderer, string>, purpose: "keep" | "send" | "hash") {
    this.#rendererIds = rendererIds;
    this.#purpose = purpose;
  }

  encode(value: unknown): string {
    this.#depth = 0;
    return JSON.stringify(this.#tag(value));
  }

  readonly #tag = (value: unknown): unknown => {
    switch (typeof value) {
      case "string":
      case "boolean":
        return value;
      case "number":
        if (Object.is(value, -0)) return { $: "number", v: "-0" };
        return Number.isFinite(value) ? value : { $: "number", v: String(value) };
      case "undefined":
        return UNDEFINED;
      case "bigint":
        return { $: "bigint", v: String(value) };
      case "object":
        if (value === null) return null;
        return this.#purpose !== "keep" && isShared(value) ? this.#tagShared(value) : this.#tagObject(value);
      default:
        return this.#tagRenderer(value);
    }
  };

  #tagRenderer(value: unknown): Tagged {
    if (!isRenderer(value)) throw new NotPlainData(`a ${typeof value}`);
    const id = this.#rendererIds.get(value);
    if (!id) throw new UnlistedRenderer(`the renderer "${value.rendererName}", which no plugin lists in "renderers"`);
    return { $: "renderer", v: id };
  }

  #tagShared(value: object): Tagged {
    const known = this.#sharedValues.get(value);
    if (known) return known;
    const contents = this.#tagObject(value);
    const isForHash = this.#purpose === "hash";
    const mention = isForHash
      ? { $: "shared", v: digestOf(JSON.stringify(contents)) }
      : { $: "shared", id: this.#sharedCount++ };
    this.#sharedValues.set(value, mention);
    return isForHash ? mention : { ...mention, v: contents };
  }

  #tagObject(value: object): unknown {
    if (++this.#depth > MAX_DEPTH) throw new NotPlainData("a value that contains itself");
    const tagged = Array.isArray(value) ? mapChildren(value, this.#tag) : this.#tagFields(value);
    this.#depth--;
    return tagged;
  }

  #tagFields(value: object): unknown {
    if (!isPlainObject(value)) return this.#tagInstance(value);
    // Where stored bytes lie changes from build to build, and changes no output.
    if (this.#purpose === "hash" && typeof value.$digest === "string") return { ...value, $place: undefined };
    return "$" in value ? { $: "object", v: this.#tag(Object.entries(value)) } : mapChildren(value, this.#tag);
  }

  #tagInstance(value: object): Tagged {
    if (value instanceof Date) return { $: "date", v: this.#tag(value.getTime()) };
    if (value instanceof URL) return { $: "url", v: value.href };
    if (value instanceof Map) return { $: "map", v: this.#tag([...value]) };
    if (value instanceof Set) return { $: "set", v: this.#tag([...value]) };
    if (value instanceof Uint8Array) return { $: "bytes", v: Buffer.from(value).toString("base64") };
    throw new NotPlainData(`an instance of ${value.constructor?.name ?? "a class"}`);
  }
}
