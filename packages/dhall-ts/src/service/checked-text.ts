import { contextFor } from "../convert/variables.ts";
import { DhallError } from "../errors/dhall-error.ts";
import { Budget } from "../evaluate/machine.ts";
import { type EvaluateOptions, Evaluation } from "../evaluation.ts";
import { importSites, replaceSites } from "../imports/sites.ts";
import type { Expr } from "../syntax/expression.ts";
import { FAULTY, LenientChecker } from "./lenient-checker.ts";

/** A text whose imports are resolved and whose types are checked, as far as its faults allow. */
export interface CheckedText {
  readonly evaluation: Evaluation;
  /** The syntax with its imports as they are written. */
  readonly parsed: Expr;
  /** The syntax with its imports resolved, which is what `checker` knows. */
  readonly root: Expr;
  readonly checker: LenientChecker;
  readonly errors: readonly DhallError[];
}

/** Enough to answer one question about a text, and soon used up by a type that is too large to show. */
const STEPS_PER_QUESTION = 100_000;

export async function checkText(text: string, parsed: Expr, options: EvaluateOptions): Promise<CheckedText> {
  const evaluation = new Evaluation(text, options);
  const checker = new LenientChecker(evaluation.source);
  const errors = new Set<DhallError>();
  const note = (error: unknown): void => {
    if (!(error instanceof DhallError)) throw error;
    errors.add(error);
  };
  const replacements = new Map<Expr, Expr>();
  for (const site of importSites(parsed)) {
    const resolved = await evaluation.resolve(site).catch(note);
    const { start, end } = site;
    replacements.set(site, resolved ?? { kind: "Embed", closed: { type: FAULTY, value: FAULTY }, start, end });
  }
  const root = replaceSites(parsed, replacements);
  const variables = { ...options.globals, ...options.variables };
  try {
    // Every name is bound, used or not, so that it can be offered.
    evaluation.run(() => checker.check(root, contextFor(Object.keys(variables).join(" "), variables)));
  } catch (error) {
    note(error);
  }
  return { evaluation, parsed, root, checker, errors: [...errors, ...checker.errors] };
}

/** Runs a little evaluation on a budget of its own. Undefined where it fails. */
export function tryBriefly<T>(work: () => T): T | undefined {
  try {
    return new Budget({ steps: STEPS_PER_QUESTION }).run(work);
  } catch (error) {
    if (error instanceof DhallError) return undefined;
    throw error;
  }
}
