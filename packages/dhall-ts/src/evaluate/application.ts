import { apply } from "./apply.ts";
import { lambda } from "./constructors.ts";
import { extend } from "./environment.ts";
import { enter, later, run, spend } from "./machine.ts";
import type { Code, Env, Outcome, Value } from "./value.ts";

/** The code of `f a b c`. */
export function application(callee: Code, args: readonly Code[]): Code {
  const resume = (value: Value, env: Env): Outcome => applyEach(value, args, 0, env);
  return (env) => {
    const value = run(callee, env);
    return value === undefined ? later(resume, env) : applyEach(value, args, 0, env);
  };
}

/** An application that was suspended at the argument with this `index`. */
interface Paused {
  readonly callee: Value;
  readonly args: readonly Code[];
  readonly index: number;
  readonly env: Env;
}

/** Evaluates the arguments from the one at `from`, and gives each to what the one before it returned. */
function applyEach(first: Value, args: readonly Code[], from: number, env: Env): Outcome {
  let callee = first;
  for (let index = from; ; index++) {
    let argument = run(args[index] as Code, env);
    if (argument === undefined) return later(resumeWithArgument, { callee, args, index, env });
    let result: Outcome;
    if (callee.kind === "Lambda") {
      // `\a -> \b -> body` takes both arguments at once, so the function in between is never made.
      let { code } = callee;
      let bound = extend(callee.env, argument);
      while (code.curried !== undefined && index + 1 < args.length) {
        spend(code.cost);
        code = code.curried;
        argument = run(args[++index] as Code, env);
        if (argument === undefined) return later(resumeWithArgument, { callee: lambda(code, bound), args, index, env });
        bound = extend(bound, argument);
      }
      result = enter(code.body, bound, code.cost);
    } else {
      result = apply(callee, argument);
    }
    // The last call leaves nothing to resume, so a long chain of tail calls takes no memory.
    if (index + 1 === args.length) return result;
    if (result === undefined) return later(resumeWithResult, { callee, args, index, env });
    callee = result;
  }
}

function resumeWithArgument(argument: Value, paused: Paused): Outcome {
  const result = apply(paused.callee, argument);
  if (paused.index + 1 === paused.args.length) return result;
  return result === undefined ? later(resumeWithResult, paused) : resumeWithResult(result, paused);
}

function resumeWithResult(result: Value, { args, index, env }: Paused): Outcome {
  return applyEach(result, args, index + 1, env);
}
