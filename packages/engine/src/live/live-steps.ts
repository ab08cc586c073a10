import type { FinishStep } from "@kitchensink/core";
import type { Provided } from "@kitchensink/core/host";
import { toBytes } from "../data/to-bytes.ts";
import type { StepSite } from "../finish/step-inputs.ts";
import { type StepMemory, updateStep } from "../finish/update-step.ts";
import type { Plan } from "../plan/plan.ts";

interface StepResult {
  readonly memory: StepMemory;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

interface Update {
  readonly plan: Plan;
  readonly result: Promise<StepResult>;
}

/** The files of a served site's finishing steps. They outlive a plan, so after a save a step only catches up. */
export class LiveSteps {
  readonly #updates = new Map<string, Update>();
  readonly #finished = new Map<string, StepResult>();

  /** A step's files for the site's plan, by their paths from the output folder. */
  async filesOf(step: Provided<FinishStep>, site: StepSite): Promise<ReadonlyMap<string, Uint8Array>> {
    const { name } = step.definition;
    let update = this.#updates.get(name);
    if (update?.plan !== site.plan) {
      update = { plan: site.plan, result: this.#update(step, site, update?.result) };
      this.#updates.set(name, update);
    }
    return (await update.result).files;
  }

  async #update(
    step: Provided<FinishStep>,
    site: StepSite,
    running: Promise<unknown> | undefined,
  ): Promise<StepResult> {
    const { name, incremental } = step.definition;
    // Building on an update that is under way is quicker than starting beside it. Its failure is its caller's.
    if (incremental) await running?.catch(() => {});
    const last = this.#finished.get(name);
    const changes = new Map<string, Uint8Array | undefined>();
    const outcome = await updateStep(step, site, last?.memory, {
      read: (file) => last?.files.get(file),
      change: (file, contents) => void changes.set(file, contents === undefined ? undefined : toBytes(contents)),
    });
    const files = new Map(outcome.files === "replaced" ? [] : last?.files);
    for (const [file, bytes] of changes) {
      if (bytes) files.set(file, bytes);
      else files.delete(file);
    }
    const result = { memory: outcome.memory, files };
    this.#finished.set(name, result);
    return result;
  }
}
