import type { AnyRenderer } from "@kitchensink/core";
import { isShared } from "@kitchensink/core/host";
import { isPlainObject, mapChildren } from "./map-children.ts";
import { checkDepth, rendererId, unpack } from "./plain-data.ts";

/** How a value that JSON lacks is written. */
export interface Tagged {
  readonly $: string;
  readonly v?: unknown;
  readonly id?: number;
}

const UNDEFINED: Tagged = { $: "undefined" };

/** Writes plain data as JSON, for one `Decoder`. A shared value is written in full the first time only. */
export class Encoder {
  readonly #rendererIds: ReadonlyMap<AnyRenderer, string>;
  readonly #sharedValues = new Map<object, Tagged>();
  #depth = 0;

  constructor(rendererIds: ReadonlyMap<AnyRenderer, string>) {
    this.#rendererIds = rendererIds;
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
        return isShared(value) ? this.#tagShared(value) : this.#tagObject(value);
      default:
        return { $: "renderer", v: rendererId(value, this.#rendererIds) };
    }
  };

  #tagShared(value: object): Tagged {
    const known = this.#sharedValues.get(value);
    if (known) return known;
    const v = this.#tagObject(value);
    const id = this.#sharedValues.size;
    this.#sharedValues.set(value, { $: "shared", id });
    return { $: "shared", id, v };
  }

  #tagObject(value: object): unknown {
    checkDepth(++this.#depth);
    const isAsJsonHasIt = Array.isArray(value) || (isPlainObject(value) && !("$" in value));
    const tagged = isAsJsonHasIt ? mapChildren(value, this.#tag) : this.#tagOther(value);
    this.#depth--;
    return tagged;
  }

  #tagOther(value: object): Tagged {
    const [kind, contents] = isPlainObject(value) ? ["object", Object.entries(value)] : unpack(value);
    return { $: kind, v: this.#tag(contents) };
  }
}
