import { DhallError } from "../errors/dhall-error.ts";
import { watchMemory } from "../evaluate/memory.ts";
import { helpText, parseCall } from "./arguments.ts";
import { UsageError } from "./flags.ts";
import { Invocation } from "./invocation.ts";

/** The version of the package, which the bundler fills in. */
declare const VERSION: string;

/** The part of V8's heap that nothing long-lived can use. */
const YOUNG_GENERATION_BYTES = 48 * 2 ** 20;

async function main(args: string[]): Promise<void> {
  const call = parseCall(args);
  if (call.flags.version) {
    process.stdout.write(`${VERSION}\n`);
  } else if (call.flags.help || (args.length === 0 && process.stdin.isTTY)) {
    process.stdout.write(helpText(call));
  } else {
    await call.command.run(new Invocation(call.flags, call.operands));
  }
}

watchMemory(() => {
  const { used_heap_size, heap_size_limit } = process.getBuiltinModule("node:v8").getHeapStatistics();
  return { used: used_heap_size, limit: heap_size_limit - YOUNG_GENERATION_BYTES };
});

// A reader such as `head` may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exitCode = 1;
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof DhallError || error instanceof UsageError)) throw error;
  process.stderr.write(error instanceof DhallError ? `${error.format()}\n` : `error: ${error.message}\n`);
  process.exitCode = error instanceof DhallError ? 1 : 2;
});
