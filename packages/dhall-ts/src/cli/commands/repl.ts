import { DhallError } from "../../errors/dhall-error.ts";
import { isUnfinished } from "../../parse/unfinished.ts";
import type { Invocation } from "../invocation.ts";
import { completeLine } from "../repl/completion.ts";
import { Entries, splitEntry } from "../repl/entries.ts";
import { writeOutput } from "../standard-output.ts";

/** Reads entries until the input ends. From a pipe it shows no prompt, and fails if any entry did. */
export async function repl(invocation: Invocation): Promise<void> {
  const { createInterface } = await import("node:readline");
  const entries = new Entries(invocation);
  const terminal = process.stdin.isTTY === true;
  const completer = (line: string): [string[], string] => completeLine(line, entries.bindings);
  const lines = createInterface({ input: process.stdin, ...(terminal && { output: process.stdout, completer }) });
  let pending = "";
  let pasting = false;

  function prompt(): void {
    lines.setPrompt(pending || pasting ? "| " : invocation.flags.ascii ? "> " : "⊢ ");
    if (terminal) lines.prompt();
  }

  async function submit(mayGoOn: boolean): Promise<void> {
    // In raw mode Ctrl-C is a key, and no key is read during an evaluation.
    if (terminal) process.stdin.setRawMode(false);
    try {
      if (pending.trim()) writeOutput(await entries.answer(pending.trimEnd()));
    } catch (error) {
      if (!(error instanceof DhallError)) throw error;
      if (mayGoOn && isUnfinished(error)) return;
      process.stderr.write(`${error.format()}\n`);
      if (!terminal) process.exitCode = 1;
    } finally {
      if (terminal) process.stdin.setRawMode(true);
    }
    pending = "";
    pasting = false;
  }

  lines.on("SIGINT", () => {
    pending = "";
    pasting = false;
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    writeOutput("\n");
    prompt();
  });
  if (terminal) writeOutput("Enter a Dhall expression, or :help.\n");
  prompt();
  for await (const line of lines) {
    const [command] = pending || pasting ? [] : splitEntry(line);
    if (command === ":quit") break;
    if (command === ":paste") pasting = true;
    else {
      pending += `${line}\n`;
      if (!pasting || line === "") await submit(line !== "" && !pasting);
    }
    prompt();
  }
  await submit(false);
  lines.close();
}
