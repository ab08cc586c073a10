// The entry of the thread that `rerunOnLargeStack` starts.
import { workerData } from "node:worker_threads";
import { liftNestingLimit } from "../limits.ts";
import { parseCall } from "./arguments.ts";
import { Invocation } from "./invocation.ts";
import { LARGE_STACK_YOUNG_MEGABYTES, type Rerun } from "./large-stack.ts";
import { runThread } from "./run-thread.ts";

liftNestingLimit();

runThread(LARGE_STACK_YOUNG_MEGABYTES, () => {
  const { args, inputs } = workerData as Rerun;
  const { command, flags, operands } = parseCall(args);
  return command.run(new Invocation(flags, operands, inputs));
});
