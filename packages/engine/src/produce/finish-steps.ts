import { decodeText, encodePath, type FinishStep, type IndexEntry } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { diagnose, Failure } from "../diagnostics/from-error.ts";
import { staysInside } from "../files/paths.ts";
import type { Plan } from "../plan/plan.ts";
import { fileOf, type PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import type { Setup } from "../setup/setup.ts";

export type StepInput = IndexEntry & { readonly text: string };

/** Steps run once for the whole site, so they are the root's. */
export function finishSteps({ mounts }: Setup): Provided<FinishStep>[] {
  return mounts[0].registry.extensions.flatMap(({ definition, provider }) =>
    (definition.finishSteps ?? []).map((step) => ({ definition: step, provider })),
  );
}

/** One finishing step over one plan. */
export class StepRun {
  readonly sources: readonly (readonly [PlannedTarget, IndexEntry])[];
  readonly #runner: PluginRunner;
  readonly #plan: Plan;
  readonly #step: Provided<FinishStep>;

  constructor(runner: PluginRunner, plan: Plan, step: Provided<FinishStep>) {
    this.#runner = runner;
    this.#plan = plan;
    this.#step = step;
    this.sources = runner.within(runner.setup.mounts[0], () =>
      plan.entries.flatMap((entry, index) =>
        step.definition.reads(entry) ? [[plan.targets[index] as PlannedTarget, entry] as const] : [],
      ),
    );
  }

  /** `read` gives a target's output, or nothing where that could not be made. */
  gather(read: (target: PlannedTarget) => Promise<Uint8Array | undefined>): Promise<StepInput[]> {
    const { definition } = this.#step;
    return this.#call(async () => {
      const inputs: StepInput[] = [];
      for (const [target, entry] of this.sources) {
        const bytes = await read(target);
        const whole = bytes && decodeText(bytes).text;
        const text = whole !== undefined && definition.extract ? definition.extract(whole, entry) : whole;
        if (text !== undefined) inputs.push({ ...entry, text });
      }
      return inputs;
    });
  }

  /** The step's files, by their paths from the output folder. It does not run with nothing to read. */
  run(inputs: readonly StepInput[]): Promise<Map<string, string | Uint8Array>> {
    const { definition } = this.#step;
    return this.#call(async () => {
      const files = new Map<string, string | Uint8Array>();
      for (const { path, contents } of this.sources.length > 0 ? await definition.run(inputs) : []) {
        const file = fileOf(definition.prefix + encodePath(path));
        if (!staysInside(file)) throw new Error(`its file "${path}" is not under ${definition.prefix}`);
        const rival = this.#plan.at(file);
        if (rival)
          throw new Error(
            `it owns ${definition.prefix}, but ${rival.source ?? rival.provider} makes ${rival.destination}`,
          );
        files.set(file, contents);
      }
      return files;
    });
  }

  async #call<Result>(work: () => Promise<Result>): Promise<Result> {
    const { provider } = this.#step;
    try {
      return await this.#runner.within(this.#runner.setup.mounts[0], () => this.#runner.stopwatch.time(provider, work));
    } catch (error) {
      throw new Failure(diagnose(error, provider));
    }
  }
}
