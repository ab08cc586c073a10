import type { Diagnostic } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import type { Plan } from "../plan/plan.ts";
import type { PlannedTarget } from "../plan/planned-target.ts";
import type { RuleHasher } from "./rule-hasher.ts";

export interface HashedTarget {
  readonly target: PlannedTarget;
  /** Absent for a rule that runs at every build, on the main thread. */
  readonly hash: string | undefined;
  /** Whether the target's props are so large that a worker would take long to get them. */
  readonly isLarge: boolean;
}

export function hashTargets(plan: Plan, hasher: RuleHasher, diagnostics: Diagnostic[]): HashedTarget[] {
  // A mistake in a layout is the same on each of its pages.
  const faults = new Map<string, Diagnostic>();
  const hashed = plan.targets.map((target) => {
    try {
      return { target, hash: hasher.hash(plan.ruleOf(target), target), isLarge: hasher.wasLarge };
    } catch (error) {
      for (const fault of diagnose(error, target.provider))
        if (!faults.has(fault.message)) faults.set(fault.message, fault);
      return { target, hash: undefined, isLarge: false };
    }
  });
  diagnostics.push(...faults.values());
  return hashed;
}
