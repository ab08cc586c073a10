import type { DirectRule } from "@kitchensink/core";
import { Decoder } from "../data/decoder.ts";
import { Encoder } from "../data/encoder.ts";
import type { OutputRequest } from "../produce/make-output.ts";
import type { Setup } from "../setup/setup.ts";

/** A request whose rule is JSON, unless it stays on the main thread. */
export type SentRequest = Omit<OutputRequest, "rule"> & { readonly rule: DirectRule | string };

/** Writes rules for one worker, which gets each shared value once. */
export class RuleSender {
  readonly #encoders: readonly Encoder[];

  constructor({ mounts }: Setup) {
    this.#encoders = mounts.map(({ rendererIds }) => new Encoder(rendererIds));
  }

  readonly send = (request: OutputRequest): SentRequest => ({
    ...request,
    rule: (this.#encoders[request.mount] as Encoder).encode(request.rule),
  });
}

export class RuleReceiver {
  readonly #decoders: readonly Decoder[];

  constructor({ mounts }: Setup) {
    this.#decoders = mounts.map(({ registry }) => new Decoder(registry.renderers));
  }

  receive(request: SentRequest): OutputRequest {
    if (typeof request.rule !== "string") return request as OutputRequest;
    return { ...request, rule: (this.#decoders[request.mount] as Decoder).decode(request.rule) as DirectRule };
  }
}
