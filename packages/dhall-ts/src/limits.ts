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
export const COMMAND_LIMITS: Partial<Limits> = { steps: 10_000_000_000, items: 100_000_000, characters: 500_000_000 };

/** Of syntax, of data and of imports. Chains of `let`, of operators, of arguments and of `with` are not nesting. */
export const MAX_NESTING = 500;

export function tooDeep(span?: Span): DhallError {
  return new DhallError("limit", `this is nested more deeply than the limit of ${MAX_NESTING} levels`, { span });
}

/** Reports JavaScript's own limits as ours. A caller that is deep in the stack leaves less than `MAX_NESTING` assumes. */
export function guardStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const message = error instanceof Error ? error.message : "";
    if (/^(Maximum call stack|too much recursion)/.test(message)) throw tooDeep();
    if (!/^(Maximum BigInt size|Invalid string length)/.test(message)) throw error;
    throw new DhallError("limit", "a number or a text is longer than JavaScript can hold");
  }
}
