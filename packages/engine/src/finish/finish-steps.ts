import type { FinishStep, IncrementalWork, IndexEntry } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import type { Setup } from "../setup/setup.ts";

/** Steps run once for the whole site, so they are the root's. */
export function finishSteps({ mounts }: Setup): Provided<FinishStep>[] {
  return mounts[0].registry.extensions.flatMap(({ definition, provider }) =>
    (definition.finishSteps ?? []).map((step) => ({ definition: step, provider })),
  );
}

/** One way in which a step looks at outputs: for its inputs, or to learn whether any asks for it. */
export interface OutputReader {
  /** The same on every thread, and from one build to the next. */
  readonly id: string;
  readonly provider: string;
  /** A pure reader runs on any thread, as part of the output's mount. Another runs on the main one, as the root. */
  readonly isPure: boolean;
  reads(entry: IndexEntry): boolean;
  extract(text: string, entry: IndexEntry): string | undefined;
  readonly prepare?: IncrementalWork["prepare"] | undefined;
}

export function inputReader({ definition: step, provider }: Provided<FinishStep>): OutputReader {
  return {
    id: `inputs of ${step.name}`,
    provider,
    isPure: step.incremental !== undefined,
    reads: (entry) => step.reads(entry),
    extract: (text, entry) => (step.extract ? step.extract(text, entry) : text),
    prepare: step.incremental?.prepare,
  };
}

export function demandReader({ definition, provider }: Provided<FinishStep>): OutputReader | undefined {
  const { name, onDemand } = definition;
  if (!onDemand) return undefined;
  return {
    id: `demand for ${name}`,
    provider,
    isPure: true,
    reads: (entry) => onDemand.reads(entry),
    extract: (text) => (onDemand.asks(text) ? "" : undefined),
  };
}

/** The readers that can look at an output in the thread that makes it. */
export function pureReaders(setup: Setup): OutputReader[] {
  return finishSteps(setup)
    .flatMap((step) => [inputReader(step), demandReader(step) ?? []].flat())
    .filter(({ isPure }) => isPure);
}
