import { type EvaluateOptions, Evaluation } from "../../evaluation.ts";
import type { Closed } from "../../syntax/expression.ts";
import { bind, type Context } from "../../typecheck/context.ts";
import { EMPTY_CONTEXT } from "../../typecheck/infer.ts";

/** The names that have been bound in a REPL, oldest first. */
export class Bindings {
  readonly all: { readonly name: string; readonly closed: Closed }[] = [];
  readonly #options: EvaluateOptions;
  #context: Context = EMPTY_CONTEXT;

  constructor(options: EvaluateOptions) {
    this.#options = options;
  }

  /** An evaluation with these names in scope. Each has a budget of its own, and reads files anew. */
  open(text: string): Evaluation {
    return new Evaluation(text, { ...this.#options, file: "(input)" }, this.#context);
  }

  add(name: string, closed: Closed): void {
    this.all.push({ name, closed });
    this.#context = bind(this.#context, name, closed.type, closed.value);
  }

  clear(): void {
    this.all.length = 0;
    this.#context = EMPTY_CONTEXT;
  }
}
