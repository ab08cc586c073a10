import { parseArgs } from "node:util";
import { didYouMean } from "../errors/suggest.ts";
import { ALIASES, COMMANDS, COMMON_FLAGS, type Command, DEFAULT_COMMAND } from "./command-table.ts";
import { FLAGS, type FlagName, type Flags, flagNamed, UsageError } from "./flags.ts";

export interface Call {
  /** Undefined where the default command was not named. */
  readonly name: string | undefined;
  readonly command: Command;
  readonly flags: Flags;
  readonly operands: readonly string[];
}

const OPPOSITES: readonly (readonly [FlagName, FlagName])[] = [
  ["ascii", "unicode"],
  ["compact", "pretty"],
  ["omit-empty", "preserve-null"],
  ["inplace", "output"],
  ["transitive", "output"],
  ["unions-none", "unions-strict"],
];

export function parseCall(args: string[]): Call {
  const options = Object.fromEntries(
    (Object.keys(FLAGS) as FlagName[]).map((name) => {
      const { value, multiple = false } = flagNamed(name);
      return [name, { type: value ? "string" : "boolean", multiple, ...(name === "help" && { short: "h" }) } as const];
    }),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const [given, ...operands] = positionals;
  const name = given === undefined ? undefined : (ALIASES.get(given) ?? given);
  const command = COMMANDS.get(name ?? DEFAULT_COMMAND);
  if (!command)
    throw wrong(
      `there is no command "${given}"`,
      didYouMean(given ?? "", COMMANDS.keys()) ?? "to read a file, give --file",
    );
  const allowed: readonly string[] = [...COMMON_FLAGS, ...command.flags];
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!allowed.includes(token.name)) {
      throw wrong(
        `${name ?? DEFAULT_COMMAND} has no flag ${token.rawName}`,
        didYouMean(
          token.rawName,
          allowed.map((flag) => `--${flag}`),
        ),
      );
    }
    const wanted = flagNamed(token.name as FlagName).value;
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith("--"));
    if (hasValue !== (wanted !== undefined)) throw wrong(`${token.rawName} takes ${wanted ?? "no value"}`);
  }
  const clash = OPPOSITES.find((pair) => pair.every((flag) => flag in values));
  if (clash) throw wrong(`--${clash[0]} and --${clash[1]} exclude each other`);
  const extra = operands[command.operands?.most ?? 0];
  if (extra !== undefined) throw wrong(`${name} does not take the argument "${extra}"`, "to read a file, give --file");
  return { name, command, flags: values as Flags, operands };
}

function wrong(message: string, hint = "see dhall-ts --help"): UsageError {
  return new UsageError(`${message}\nhint: ${hint}`);
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function helpText({ name, command }: Pick<Call, "name" | "command">): string {
  const flags = [...command.flags, ...COMMON_FLAGS].flatMap((flag): [string, string][] => {
    const { value, help } = flagNamed(flag);
    return help ? [[`--${flag}${value ? ` ${value}` : ""}`, help]] : [];
  });
  const usage = ["Usage: dhall-ts", name ?? "[COMMAND]", command.operands?.usage, "[FLAGS]"].filter(Boolean).join(" ");
  const about = name
    ? `  ${command.summary}\n`
    : `Commands:\n${table(Array.from(COMMANDS, ([each, { summary }]) => [each, summary]))}`;
  return `${usage}\n\n${about}\nFlags:\n${table(flags)}`;
}
