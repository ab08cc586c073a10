import { setImmediate as nextTurn } from "node:timers/promises";
import { type CopyRule, type Diagnostic, encodePath } from "@kitchensink/core";
import { digestOf } from "../data/digest.ts";
import { toBytes } from "../data/to-bytes.ts";
import { diagnose } from "../diagnostics/from-error.ts";
import { present } from "../diagnostics/present.ts";
import { finishSteps } from "../finish/finish-steps.ts";
import type { StepSite } from "../finish/step-inputs.ts";
import type { Plan } from "../plan/plan.ts";
import { fileOf, type PlannedTarget } from "../plan/planned-target.ts";
import type { PluginRunner } from "../plugin-runner.ts";
import { copiedFile, makeOutput, ruleOfKind, skippedCommand } from "../produce/make-output.ts";
import type { RuleHasher } from "../produce/rule-hasher.ts";
import type { LiveTarget } from "../results.ts";
import type { LiveSteps } from "./live-steps.ts";

type Rendering = Awaited<ReturnType<LiveTarget["render"]>>;

/** Makes the targets of one plan as they are asked for. */
export class LivePlan {
  readonly plan: Plan;
  readonly #runner: PluginRunner;
  readonly #hasher: RuleHasher;
  readonly #steps: LiveSteps;
  readonly #targets = new Map<PlannedTarget, LiveTarget>();

  constructor(runner: PluginRunner, plan: Plan, hasher: RuleHasher, steps: LiveSteps) {
    this.plan = plan;
    this.#runner = runner;
    this.#hasher = hasher;
    this.#steps = steps;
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
      const contents = (await this.#steps.filesOf(step, this.#stepSite())).get(file);
      if (contents === undefined) return undefined;
      return {
        ...place,
        hash: digestOf(contents),
        render: async () => ({ bytes: contents, diagnostics: [] }),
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

  #stepSite(): StepSite {
    return {
      runner: this.#runner,
      plan: this.plan,
      outputKeys: new Array(this.plan.targets.length),
      versionOf: (target) => this.#live(target).hash,
      read: async (target) => {
        // A save that arrives meanwhile does not wait for the whole site.
        await nextTurn();
        return (await this.#render(target)).bytes;
      },
    };
  }
}
