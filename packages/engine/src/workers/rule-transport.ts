import type { DirectRule } from "@kitchensink/core";
import { Decoder } from "../data/decoder.ts";
import { Encoder } from "../data/encoder.ts";
import { mapChildren } from "../data/map-children.ts";
import { StoredFacts } from "../data/stored-facts.ts";
import { type OutputRequest, ruleOfKind } from "../produce/make-output.ts";
import { mountAt, type Setup } from "../setup/setup.ts";

/** A request whose rule is JSON, unless it stays on the main thread. */
export type SentRequest = Omit<OutputRequest, "rule"> & { readonly rule: DirectRule | string };

const withOwnFacts = (prop: unknown): unknown => (prop instanceof StoredFacts ? StoredFacts.forOneUse(prop) : prop);

/** A request that stays on the main thread. As in a worker, what it reads of an article's facts is soon freed. */
export function keptOnMain(request: OutputRequest, setup: Setup): SentRequest {
  const rule = ruleOfKind(request.rule, "render");
  // An unlisted renderer never runs in a worker, so it may count on getting the very objects that it was given.
  if (!rule || !mountAt(setup, request.mount).rendererIds.has(rule.renderer)) return request;
  const props = mapChildren(rule.props, withOwnFacts);
  return props === rule.props ? request : { ...request, rule: { ...rule, props } };
}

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
