import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { DhallError, reasonOf } from "../errors/dhall-error.ts";
import { type EvaluateOptions, Evaluation } from "../evaluation.ts";
import { Session } from "../imports/session.ts";
import { asLimitError, COMMAND_LIMITS, TooDeep } from "../limits.ts";
import { nodeHost, readIfPresent } from "../node/host.ts";
import { replaceFile } from "../node/replace-file.ts";
import { print } from "../print/printer.ts";
import type { Expr } from "../syntax/expression.ts";
import { type Flags, UsageError } from "./flags.ts";
import { writeOutput } from "./standard-output.ts";

export interface Input {
  readonly file: string;
  readonly content: Uint8Array;
}

/** One run of a command: its arguments, its input and its output. */
export class Invocation {
  readonly flags: Flags;
  readonly operands: readonly string[];
  readonly options: EvaluateOptions;
  /** All that was read, by its path. Standard input is `-`. */
  readonly inputs = new Map<string, Uint8Array>();
  /** Set where this run repeats one whose stack was too small: the inputs that the first run used up. */
  readonly replayed: ReadonlyMap<string, Uint8Array> | undefined;

  constructor(flags: Flags, operands: readonly string[], replayed?: ReadonlyMap<string, Uint8Array>) {
    this.replayed = replayed;
    this.flags = flags;
    this.operands = operands;
    const steps = flags["max-steps"] === undefined ? undefined : Number(flags["max-steps"]);
    if (steps !== undefined && !(steps > 0)) throw new UsageError("--max-steps takes a number above zero");
    const readImport = (path: string): Uint8Array | undefined =>
      replayed?.get(path) ?? this.#keep(path, readIfPresent(path));
    this.options = {
      // With no directory, paths stay relative, and errors name files as the user would.
      host: {
        ...nodeHost(),
        readFile: readImport,
        directory: undefined,
        ...(flags["no-cache"] && { cache: undefined }),
      },
      offline: flags.offline,
      mirrors: Object.fromEntries((flags.mirror ?? []).map(parseMirror)),
      limits: { ...COMMAND_LIMITS, ...(steps && { steps }) },
      session: new Session(),
    };
  }

  async read(path = this.flags.file ?? "-"): Promise<Input> {
    const file = path === "-" ? "(stdin)" : path;
    try {
      const content =
        this.replayed?.get(path) ?? (path === "-" ? Buffer.concat(await process.stdin.toArray()) : readFileSync(path));
      return { file, content: this.#keep(path, content) };
    } catch (error) {
      throw new DhallError("import", `cannot read ${file}: ${systemReason(error)}`);
    }
  }

  #keep<Content extends Uint8Array | undefined>(path: string, content: Content): Content {
    if (content) this.inputs.set(path, content);
    return content;
  }

  /** Whether a fault is to end this run unreported, since the command will start again on a larger stack. */
  needsRerun(error: unknown): boolean {
    return !this.replayed && asLimitError(error) instanceof DhallError && TooDeep.wasRaised;
  }

  async open(input?: Input, options?: EvaluateOptions): Promise<Evaluation> {
    const { file, content } = input ?? (await this.read());
    return new Evaluation(content, { ...this.options, ...options, file });
  }

  write(content: string | Uint8Array, file = this.flags.output): void {
    try {
      if (file === undefined || file === "-") writeOutput(content);
      else replaceFile(file, content);
    } catch (error) {
      throw new DhallError("convert", `cannot write ${file}: ${systemReason(error)}`);
    }
  }

  writeDhall(evaluation: Evaluation, make: () => Expr): void {
    this.write(`${evaluation.run(() => print(make(), { ascii: this.flags.ascii }))}\n`);
  }
}

function parseMirror(pair: string): [url: string, folder: string] {
  const [, url, folder] = /^(https?:\/\/[^=]+)=(.+)$/.exec(pair) ?? [];
  if (!url || !folder) throw new UsageError("--mirror takes URL=DIR, as in https://prelude.dhall-lang.org=./Prelude");
  return [url, resolve(folder)];
}

/** "no such file or directory", without the code before it and the call after it. */
export function systemReason(error: unknown): string {
  return reasonOf(error).replace(/^E[A-Z]+: ([^,]*),.*/s, "$1");
}
