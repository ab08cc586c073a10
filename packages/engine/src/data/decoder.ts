import type { Registry } from "@kitchensink/core/host";
import type { Tagged } from "./encoder.ts";
import { isPlainObject, mapChildren } from "./map-children.ts";
import { type FactsRecord, StoredFacts } from "./stored-facts.ts";

/** Reads what one `Encoder` wrote, in the order in which it was written. */
export class Decoder {
  readonly #renderers: Registry["renderers"];
  readonly #sharedValues = new Map<number | undefined, unknown>();

  constructor(renderers: Registry["renderers"]) {
    this.#renderers = renderers;
  }

  decode(json: string): unknown {
    const value: unknown = JSON.parse(json);
    // The search starts at the rarest character of a tag.
    return json.includes('$":') ? this.#untag(value) : value;
  }

  readonly #untag = (value: unknown): unknown =>
    isPlainObject(value) && "$" in value ? this.#revive(value as unknown as Tagged) : mapChildren(value, this.#untag);

  #revive({ $: tag, v: written, id }: Tagged): unknown {
    const value = this.#untag(written);
    switch (tag) {
      case "number":
        return Number(value);
      case "bigint":
        return BigInt(value as string);
      case "date":
        return new Date(value as number);
      case "url":
        return new URL(value as string);
      case "map":
        return new Map(value as [unknown, unknown][]);
      case "set":
        return new Set(value as unknown[]);
      case "bytes":
        return new Uint8Array(Buffer.from(value as string, "base64"));
      case "object":
        return Object.fromEntries(value as [string, unknown][]);
      case "facts":
        return new StoredFacts(value as FactsRecord);
      case "renderer":
        return this.#renderers.get(value as string)?.definition;
      case "shared":
        if (value !== undefined) this.#sharedValues.set(id, value);
        return this.#sharedValues.get(id);
      default:
        return undefined;
    }
  }
}
