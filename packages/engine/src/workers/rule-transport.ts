import type { DirectRule } from "@kitchensink/core";
import { Decoder } from "../data/decoder.ts";
import { Encoder } from "../data/encoder.ts";
import type { Order } from "../produce/make-output.ts";
import type { Setup } from "../setup/setup.ts";

/** An order whose rule is JSON, unless it stays on the main thread. */
export type SentOrder = Omit<Order, "rule"> & { readonly rule: DirectRule | string };

/** Writes rules for one worker, which gets each shared value once. */
export class RuleSender {
  readonly #encoders: readonly Encoder[];

  constructor({ mounts }: Setup) {
    this.#encoders = mounts.map(({ rendererIds }) => new Encoder(rendererIds));
  }

  readonly send = (order: Order): SentOrder => ({
    ...order,
    rule: (this.#encoders[order.mount] as Encoder).encode(order.rule),
  });
}

export class RuleReceiver {
  readonly #decoders: readonly Decoder[];

  constructor({ mounts }: Setup) {
    this.#decoders = mounts.map(({ registry }) => new Decoder(registry.renderers));
  }

  receive(order: SentOrder): Order {
    if (typeof order.rule !== "string") return order as Order;
    return { ...order, rule: (this.#decoders[order.mount] as Decoder).decode(order.rule) as DirectRule };
  }
}
