import { AsyncLocalStorage } from "node:async_hooks";
import { type Environment, provideEnvironment } from "@kitchensink/core/host";
import { andThen } from "./and-then.ts";

// Once used, AsyncLocalStorage taxes every promise. So the first environment to be busy is simply a variable, and the
// storage is for one that starts meanwhile, as in a server.
const overlapping = new AsyncLocalStorage<Environment>();
let first: Environment | undefined;
let firstUsers = 0;

provideEnvironment(() => overlapping.getStore() ?? first);

function release(): void {
  if (--firstUsers === 0) first = undefined;
}

/** Runs `work`, and all that it awaits, where `url()`, `settings()` and `readText()` answer from `environment`. */
export function inEnvironment<Result>(environment: Environment, work: () => Result): Result {
  if ((first && first !== environment) || overlapping.getStore()) return overlapping.run(environment, work);
  first = environment;
  firstUsers++;
  return andThen(work, release);
}
