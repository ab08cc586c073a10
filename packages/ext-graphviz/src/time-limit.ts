import { runInNewContext } from "node:vm";
import { SiteError } from "@kitchensink/core";

/** The last few graphs that ran out of time. A server loads a broken file again at many changes, and must not wait again. */
let tooSlow: string[] = [];
const REMEMBERED = 16;

/** Runs `layOut`, which draws `dot`, and interrupts it after `seconds`. */
export function withinTimeLimit<Result>(dot: string, seconds: number, layOut: () => Result): Result {
  const key = `${seconds} ${dot}`;
  try {
    // Only a script's timeout can stop WebAssembly that is running on this thread.
    if (!tooSlow.includes(key)) return runInNewContext("layOut()", { layOut }, { timeout: Math.ceil(seconds * 1000) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    tooSlow = [key, ...tooSlow].slice(0, REMEMBERED);
  }
  throw new SiteError(`Graphviz took more than the limit of ${seconds} s to lay out this graph`, {
    hint: 'put "layout=neato" in the graph, which suits large ones, or raise "graphvizSeconds" in the configuration',
  });
}
