import { fstatSync, writeSync } from "node:fs";

const STANDARD_OUTPUT = 1;
let stream: NodeJS.WriteStream | undefined;

/** Writes without `process.stdout` where it can: to load Node's streams takes as long as a small evaluation. */
export function writeOutput(content: string | Uint8Array): void {
  let rest = typeof content === "string" ? Buffer.from(content) : content;
  try {
    // Only the stream knows how to show Unicode on a console of Windows.
    const isDirect = !stream && !(process.platform === "win32" && fstatSync(STANDARD_OUTPUT).isCharacterDevice());
    while (isDirect && rest.length > 0) rest = rest.subarray(writeSync(STANDARD_OUTPUT, rest));
  } catch {
    // The stream waits for a pipe that is full, and reports any other fault.
  }
  if (rest.length === 0) return;
  stream ??= process.stdout.on("error", report);
  stream.write(rest);
}

function report(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may stop listening.
  if (error.code === "EPIPE") return;
  process.stderr.write(`error: cannot write the output: ${error.message}\n`);
  process.exitCode = 1;
}
