import type { Closed, Expr } from "../syntax/expression.ts";
import type { Fetched } from "./remote.ts";

/** An import as it was last loaded. It stands while its text and what its own imports gave are the same. */
export interface Loaded {
  readonly text: string;
  readonly parsed: Expr;
  readonly imports: readonly Closed[];
  readonly closed: Closed;
}

export interface SessionState {
  readonly loaded: Map<string, Loaded>;
  readonly byHash: Map<string, Closed>;
  readonly fetched: Map<string, Promise<Fetched>>;
  /** Every text that was imported `as Text`. */
  readonly secrets: Set<string>;
}

const states = new WeakMap<Session, SessionState>();

/**
 * Lets evaluations share the work of parsing, checking and evaluating imports. Each still reads its files and
 * variables through its own host, so it sees every edit. A URL is fetched once a session.
 */
export class Session {
  /** Forgets every import. */
  clear(): void {
    states.delete(this);
  }
}

export function stateOf(session: Session): SessionState {
  const state = states.get(session) ?? { loaded: new Map(), byHash: new Map(), fetched: new Map(), secrets: new Set() };
  states.set(session, state);
  return state;
}
