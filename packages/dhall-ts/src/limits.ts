import { DhallError } from "./errors/dhall-error.ts";
import type { Span } from "./errors/source.ts";

/** What one evaluation may use, its imports included. Counting, unlike a clock, gives the same verdict everywhere. */
export interface Limits {
  /** Roughly, the pieces of syntax evaluated and the values visited. */
  readonly steps: number;
  /** The items of one list, and the values of the whole result. */
  readonly items: number;
  /** The length of one text, and of all the texts of the result. */
  readonly characters: number;
  /** The size of one remote import. */
  readonly remoteBytes: number;
  /** The time for one remote import. */
  readonly remoteMilliseconds: number;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  steps: 50_000_000,
  items: 10_000_000,
  characters: 100_000_000,
  remoteBytes: 32 * 1024 * 1024,
  remoteMilliseconds: 30_000,
});

/** The command's. It serves one person, who can interrupt it, so these only end what would never finish. */
export const COMMAND_LIMITS: Partial<Limits> = {
  steps: 10_000_000_000,
  items: 100_000_000,
  characters: 500_000_000,
  remoteBytes: 2 * 1024 ** 3,
};

/** As much as fits the stack that JavaScript usually has. */
let nestingLimit = 500;

/** Of syntax, of data and of imports. Chains of `let`, of operators, of arguments and of `with` are not nesting. */
export function maxNesting(): number {
  return nestingLimit;
}

/** Leaves the stack as the only limit, for a thread that was started with a large one. */
export function liftNestingLimit(): void {
  nestingLimit = Infinity;
}

/** The error that a larger stack could avoid. */
export class TooDeep extends DhallError {
  /** Whether this thread has raised one. It may have been caught, and have led to a fault of another kind. */
  static wasRaised = false;

  constructor(span?: Span, subject = "this is") {
    const limit = nestingLimit === Infinity ? "the stack can hold" : `the limit of ${nestingLimit} levels`;
    super("limit", `${subject} nested more deeply than ${limit}`, { span });
    TooDeep.wasRaised = true;
  }
}

/** Reports JavaScript's own limits as ours. A caller that is deep in the stack leaves less than `maxNesting` assumes. */
export function guardStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw asLimitError(error);
  }
}

/** Our error for one of JavaScript's own limits. Any other error is returned as it is. */
export function asLimitError(error: unknown): unknown {
  const message = error instanceof Error ? error.message : "";
  if (/^(Maximum call stack|too much recursion)/.test(message)) return new TooDeep();
  if (!/^(Maximum BigInt size|Invalid string length|Cannot create a string longer)/.test(message)) return error;
  return new DhallError("limit", "a number or a text is longer than JavaScript can hold");
}
