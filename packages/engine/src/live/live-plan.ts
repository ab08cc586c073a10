import { setImmediate as nextTurn } from "node:timers/promises";
import { type CopyRule, type Diagnostic, encodePath, type FinishStep } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { digestOf } from "../data/digest.ts";
import { toBytes } from "../data/to-bytes.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { present } from "../diagnostics/present.ts";
import type { Plan } from "../plan/plan.ts";
import { fileOf, type PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { finishSteps, StepRun } from "../produce/finish-steps.ts";
import { copiedFile, makeOutput, ruleOfKind, skippedCommand } from "../produce/make-output.ts";
import type { RuleHasher } from "../produce/rule-hasher.ts";
import type { LiveTarget } from "../results.ts";

type Rendering = Awaited<ReturnType<LiveTarget["render"]>>;
type StepFiles = ReadonlyMap<string, string | Uint8Array>;

/** For each finishing step, its last result and the text that it came from. It outlives a plan. */
export type StepResults = Map<string, { readonly key: string; readonly files: StepFiles }>;

/** Makes the targets of one plan as they are asked for. */
export class LivePlan {
  readonly plan: Plan;
  readonly #runner: PluginRunner;
  readonly #hasher: RuleHasher;
  readonly #stepResults: StepResults;
  readonly #targets = new Map<PlannedTarget, LiveTarget>();
  readonly #steps = new Map<string, Promise<StepFiles>>();

  constructor(runner: PluginRunner, plan: Plan, hasher: RuleHasher, stepResults: StepResults) {
    this.plan = plan;
    this.#runner = runner;
    this.#hasher = hasher;
    this.#stepResults = stepResults;
  }

  async find(path: string): Promise<LiveTarget | undefined> {
    const file = fileOf(path);
    const planned = this.plan.at(file);
    if (planned) return this.#live(planned);
    const step = finishSteps(this.#runner.setup).find(({ definition }) => path.startsWith(definition.prefix));
    if (!step) return undefined;
    const place = {
      destination: `/${encodePath(file)}`,
      file,
      source: undefined,
      runsCommand: false,
      copyOf: undefined,
    };
    try {
      const contents = (await this.#stepFiles(step)).get(file);
      if (contents === undefined) return undefined;
      return {
        ...place,
        hash: digestOf(contents),
        render: async () => ({ bytes: toBytes(contents), diagnostics: [] }),
      };
    } catch (error) {
      return { ...place, hash: undefined, render: async () => this.#failed(diagnose(error)) };
    }
  }

  #live(target: PlannedTarget): LiveTarget {
    const live = this.#targets.get(target) ?? this.#describe(target);
    this.#targets.set(target, live);
    return live;
  }

  #describe(target: PlannedTarget): LiveTarget {
    const { destination, file, source } = target;
    try {
      const rule = this.plan.ruleOf(target);
      const copy = ruleOfKind(rule, "copy");
      const runsCommand = ruleOfKind(rule, "command") !== undefined;
      const [hash, copyOf] = [this.#hasher.hash(rule, target), copy && this.#savedFile(copy)];
      return { destination, file, source, hash, runsCommand, copyOf, render: () => this.#render(target) };
    } catch (error) {
      const render = async (): Promise<Rendering> => this.#failed(diagnose(error, target.provider));
      return { destination, file, source, hash: undefined, runsCommand: false, copyOf: undefined, render };
    }
  }

  /** The file that a rule copies, unless unsaved text stands in for it. */
  #savedFile(copy: CopyRule): string | undefined {
    const file = copiedFile(this.#runner, copy);
    return file && !this.#runner.provider.unsaved(file) ? file : undefined;
  }

  async #render(target: PlannedTarget): Promise<Rendering> {
    try {
      const request = this.plan.requestFor(target);
      const command = ruleOfKind(request.rule, "command");
      const skipped = command && skippedCommand(command, request, this.#runner.setup.options);
      if (skipped) return this.#failed([skipped]);
      return { bytes: toBytes(await makeOutput(this.#runner, request)), diagnostics: [] };
    } catch (error) {
      return this.#failed(diagnose(error));
    }
  }

  #failed(diagnostics: readonly Diagnostic[]): Rendering {
    return { diagnostics: present(diagnostics, this.#runner.setup.options) };
  }

  #stepFiles(step: Provided<FinishStep>): Promise<StepFiles> {
    const files = this.#steps.get(step.definition.name) ?? this.#runStep(step);
    this.#steps.set(step.definition.name, files);
    return files;
  }

  async #runStep(step: Provided<FinishStep>): Promise<StepFiles> {
    const run = new StepRun(this.#runner, this.plan, step);
    const inputs = await run.gather(async (target) => {
      // A save that arrives meanwhile does not wait for the whole site.
      await nextTurn();
      return (await this.#render(target)).bytes;
    });
    const key = digestOf(inputs.map((input) => digestOf(JSON.stringify(input))).join());
    const last = this.#stepResults.get(step.definition.name);
    const files = last?.key === key ? last.files : await run.run(inputs);
    this.#stepResults.set(step.definition.name, { key, files });
    return files;
  }
}
