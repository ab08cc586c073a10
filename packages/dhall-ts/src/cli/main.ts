import { DhallError } from "../errors/dhall-error.ts";
import { watchMemory } from "../evaluate/memory.ts";
import { helpText, parseCall } from "./arguments.ts";
import { UsageError } from "./flags.ts";
import { Invocation } from "./invocation.ts";
import { writeOutput } from "./standard-output.ts";

/** The version of the package, which the bundler fills in. */
declare const VERSION: string;

/** The part of V8's heap that nothing long-lived can use. */
const YOUNG_GENERATION_BYTES = 48 * 2 ** 20;

async function main(args: string[]): Promise<void> {
  const call = parseCall(args);
  if (call.flags.version) {
    writeOutput(`${VERSION}\n`);
  } else if (call.flags.help || (args.length === 0 && process.stdin.isTTY)) {
    writeOutput(helpText(call));
  } else {
    await call.command.run(new Invocation(call.flags, call.operands));
  }
}

watchMemory({
  used: () => process.memoryUsage().heapUsed,
  limit: () => process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit - YOUNG_GENERATION_BYTES,
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof DhallError || error instanceof UsageError)) throw error;
  process.stderr.write(error instanceof DhallError ? `${error.format()}\n` : `error: ${error.message}\n`);
  process.exitCode = error instanceof DhallError ? 1 : 2;
});
