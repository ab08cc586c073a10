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

/** Of syntax, of data and of imports. Chains of `let`, of operators, of arguments and of `with` are not nesting. */
export const MAX_NESTING = 500;

export function tooDeep(span?: Span): DhallError {
  return new DhallError("limit", `this is nested more deeply than the limit of ${MAX_NESTING} levels`, { span });
}

/** A caller that is itself deep in the stack leaves less room than `MAX_NESTING` assumes. */
export function guardStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const overflowed = error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
    throw overflowed ? tooDeep() : error;
  }
}
