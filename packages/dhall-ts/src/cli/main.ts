import { readFileSync } from "node:fs";
import { DhallError } from "../errors/dhall-error.ts";
import { helpText, parseCall } from "./arguments.ts";
import { UsageError } from "./flags.ts";
import { Invocation } from "./invocation.ts";

async function main(args: string[]): Promise<void> {
  const call = parseCall(args);
  if (call.flags.version) {
    const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
    process.stdout.write(`${manifest.version}\n`);
  } else if (call.flags.help || (args.length === 0 && process.stdin.isTTY)) {
    process.stdout.write(helpText(call));
  } else {
    await call.command.run(new Invocation(call.flags, call.operands));
  }
}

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
