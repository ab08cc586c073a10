import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DhallError } from "../errors/dhall-error.ts";
import { quote } from "../evaluate/quote.ts";
import { type EvaluateOptions, Evaluation } from "../evaluation.ts";
import { print } from "../print/printer.ts";
import { type ConfigSearch, findConfig, readConfig } from "./config.ts";
import { nodeHost } from "./host.ts";

export interface ConfigureOptions extends Omit<ConfigSearch, "expression">, Omit<EvaluateOptions, "file"> {
  /** Default: those of the process. */
  readonly args?: readonly string[] | undefined;
}

/**
 * Gives a program `--config=EXPR`, `--typecheck` and `--print-config-type`, and resolves to its configuration and its
 * other arguments. Those two flags end the process, as a bad configuration does.
 */
export function configure<Schema extends StandardSchemaV1>(
  options: ConfigureOptions & { readonly schema: Schema },
): Promise<{ config: StandardSchemaV1.InferOutput<Schema>; args: string[] }>;
export function configure<Config = unknown>(options: ConfigureOptions): Promise<{ config: Config; args: string[] }>;
export async function configure(given: ConfigureOptions): Promise<{ config: unknown; args: string[] }> {
  const options = { ...given, host: given.host ?? nodeHost(given.env) };
  const { expression, flags, args } = splitArguments(options.args ?? process.argv.slice(2));
  if (expression === "") return exit(2, "error: --config needs a file or a Dhall expression");
  try {
    if (flags.has("--print-config-type") && options.type !== undefined) {
      const evaluation = new Evaluation("", options);
      const type = await evaluation.resolveType(options.type);
      return await exit(
        0,
        evaluation.run(() => print(quote(type))),
      );
    }
    const source = findConfig({ ...options, expression });
    if (!source)
      return await exit(
        2,
        `error: there is no configuration\nhint: give --config, or set ${options.variable ?? "CONFIG"}`,
      );
    const config = await readConfig(source, options);
    if (flags.has("--print-config-type")) return await exit(0, config.type);
    if (flags.has("--typecheck")) return await exit(0, `${source.file} is valid`);
    return { config: config.value, args };
  } catch (error) {
    if (error instanceof DhallError) return exit(1, error.format());
    throw error;
  }
}

function splitArguments(all: readonly string[]): {
  expression: string | undefined;
  flags: Set<string>;
  args: string[];
} {
  const pending = [...all];
  const flags = new Set<string>();
  const args: string[] = [];
  let expression: string | undefined;
  for (let arg = pending.shift(); arg !== undefined; arg = pending.shift()) {
    if (arg === "--") args.push(arg, ...pending.splice(0));
    else if (arg === "--config") expression = pending.shift() ?? "";
    else if (arg.startsWith("--config=")) expression = arg.slice("--config=".length);
    else if (arg === "--typecheck" || arg === "--print-config-type") flags.add(arg);
    else args.push(arg);
  }
  return { expression, flags, args };
}

/** Waits for the message to be written: into a pipe, exiting at once could cut it short. */
function exit(status: number, message: string): Promise<never> {
  return new Promise(() =>
    (status === 0 ? process.stdout : process.stderr).write(`${message}\n`, () => process.exit(status)),
  );
}
