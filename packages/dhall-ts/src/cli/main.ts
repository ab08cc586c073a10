import { helpText, parseCall } from "./arguments.ts";
import { Invocation } from "./invocation.ts";
import { rerunOnLargeStack } from "./large-stack.ts";
import { runThread } from "./run-thread.ts";
import { writeOutput } from "./standard-output.ts";

/** The version of the package, which the bundler fills in. */
declare const VERSION: string;

/** As V8 sets it. */
const YOUNG_MEGABYTES = 48;

runThread(YOUNG_MEGABYTES, async () => {
  const args = process.argv.slice(2);
  const { command, flags, operands, name } = parseCall(args);
  if (flags.version) return writeOutput(`${VERSION}\n`);
  if (flags.help || (args.length === 0 && process.stdin.isTTY)) return writeOutput(helpText({ name, command }));
  const invocation = new Invocation(flags, operands);
  try {
    await command.run(invocation);
  } catch (error) {
    // A command shows nothing until its work is done, so it can start again.
    if (!invocation.needsRerun(error)) throw error;
    const status = await rerunOnLargeStack(args, invocation.inputs);
    process.exitCode ||= status;
  }
});
