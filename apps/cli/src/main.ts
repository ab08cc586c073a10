import { CommanderError } from "commander";
import { createProgram } from "./arguments/program.ts";
import { EXIT } from "./terminal/exit-status.ts";

/** Runs the command, and sets the process's exit status. */
export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may leave early. That must not stop a build halfway.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
    });
  }
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
    } else {
      const { reportFailure } = await import("./terminal/report.ts");
      process.exitCode = reportFailure(error);
    }
  }
}
