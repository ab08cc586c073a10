import { DhallError } from "../errors/dhall-error.ts";
import { DEFAULT_LIMITS, guardStack, type Limits } from "../limits.ts";
import { ancestor } from "./environment.ts";
import { checkMemory } from "./memory.ts";
import type { Code, Env, Outcome, Value } from "./value.ts";

// Evaluation runs on JavaScript's own stack, which is fast but short. When calls nest too deeply, the innermost one
// suspends: it returns undefined, and each caller on the way out notes with `later` what it had left to do.
// `complete` then resumes those notes from the heap, on an empty stack. A million nested calls are no fault.

export function run(code: Code, env: Env): Outcome {
  if (typeof code === "number") return ancestor(env, code).value;
  return typeof code === "function" ? code(env) : code;
}

interface Continuation {
  readonly resume: (value: Value, state: never) => Outcome;
  readonly state: unknown;
  next: Continuation | undefined;
}

const MAX_CALL_DEPTH = 200;
const BATCH = 2_000;
const STEPS_BETWEEN_MEMORY_CHECKS = 500_000;
const MOST_BYTES_PER_STEP = 32;

const machine = {
  limits: DEFAULT_LIMITS,
  /** The steps left in the current batch. A small integer is the fastest to count down. */
  batch: 0,
  /** The steps that are left beyond the batch. */
  reserve: Infinity,
  stepsSinceMemoryCheck: 0,
  depth: 0,
  innermost: undefined as Continuation | undefined,
  outermost: undefined as Continuation | undefined,
};

/** State is passed, not captured: a closure would make the hot path allocate even when nothing suspends. */
export function later<State>(resume: (value: Value, state: State) => Outcome, state: State): undefined {
  const continuation = { resume, state, next: undefined };
  if (machine.outermost) machine.outermost.next = continuation;
  else machine.innermost = continuation;
  machine.outermost = continuation;
  return undefined;
}

/** Runs the body of a function or of a binding. */
export function enter(code: Code, env: Env, cost: number): Outcome {
  spend(cost);
  if (machine.depth >= MAX_CALL_DEPTH) return later(start, { code, env });
  machine.depth++;
  const outcome = run(code, env);
  machine.depth--;
  return outcome;
}

function start(_: Value, { code, env }: { code: Code; env: Env }): Outcome {
  return run(code, env);
}

export function complete(first: Outcome): Value {
  let outcome = first;
  let pending: Continuation | undefined;
  for (;;) {
    if (machine.outermost) {
      machine.outermost.next = pending;
      pending = machine.innermost;
      machine.innermost = machine.outermost = undefined;
    }
    if (!pending) return outcome as Value;
    const { resume, state, next } = pending;
    pending = next;
    outcome = resume(outcome as Value, state as never);
  }
}

export function spend(steps: number): void {
  machine.batch -= steps;
  if (machine.batch < 0) startBatch();
}

function startBatch(): void {
  const left = machine.reserve + machine.batch;
  if (left < 0) throw overLimit("steps", "evaluation takes");
  machine.stepsSinceMemoryCheck += BATCH - machine.batch;
  machine.batch = Math.min(left, BATCH) | 0;
  machine.reserve = left - machine.batch;
  if (machine.stepsSinceMemoryCheck < STEPS_BETWEEN_MEMORY_CHECKS) return;
  machine.stepsSinceMemoryCheck = 0;
  checkMemory(STEPS_BETWEEN_MEMORY_CHECKS * MOST_BYTES_PER_STEP);
}

export function checkItems(count: number): void {
  if (count > machine.limits.items) throw overLimit("items", "a value has");
}

export function checkCharacters(count: number): void {
  if (count > machine.limits.characters) throw overLimit("characters", "text has");
}

function overLimit(limit: keyof Limits, subject: string): DhallError {
  const message = `${subject} more than the limit of ${machine.limits[limit].toLocaleString("en-US")} ${limit}`;
  return new DhallError("limit", message, {
    hint: "look for a fold over a huge number, or a value that keeps doubling",
  });
}

/** The steps left to one evaluation. Evaluations interleave only while they wait for imports, between two `run`s. */
export class Budget {
  readonly limits: Limits;
  #steps: number;

  constructor(limits: Partial<Limits> = {}) {
    const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
    this.limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
    this.#steps = this.limits.steps;
  }

  run<T>(work: () => T): T {
    const { limits, batch, reserve, depth } = machine;
    machine.limits = this.limits;
    machine.batch = 0;
    machine.reserve = this.#steps;
    try {
      return guardStack(work);
    } finally {
      this.#steps = machine.reserve + machine.batch;
      Object.assign(machine, { limits, batch, reserve, depth, innermost: undefined, outermost: undefined });
    }
  }
}
