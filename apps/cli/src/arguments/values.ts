import { InvalidArgumentError } from "commander";

type Vars = Readonly<Record<string, string>>;

export function addVar(text: string, earlier: Vars | undefined): Vars {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as key=value.");
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) };
}

export function addHostName(text: string, earlier: readonly string[] = []): readonly string[] {
  if (/^\.?[\w-]+(?:\.[\w-]+)*(?::\d+)?$/.test(text)) return [...earlier, text];
  throw new InvalidArgumentError("Give a host's name, such as preview.example.org, or .example.org for all under it.");
}

export function wholeNumber(least: number, most?: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= (most ?? Number.MAX_SAFE_INTEGER)) return value;
    throw new InvalidArgumentError(`Give a whole number ${most ? `from ${least} to ${most}` : `of ${least} or more`}.`);
  };
}

export function servingMode(text: string): "DEV" | "SERVE" {
  const mode = text.toUpperCase();
  if (mode === "DEV" || mode === "SERVE") return mode;
  throw new InvalidArgumentError("Give DEV or SERVE.");
}

/** An unset shell variable gives an empty value, which as a path would mean the working directory. */
export function notEmpty(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return text;
}

/** The name is handed to a package manager, which must not take it for a flag, nor a shell for more than a word. */
export function pluginName(text: string): string {
  if (/^-|["\p{Cc}]/u.test(notEmpty(text))) throw new InvalidArgumentError("Give a package's name, or a path.");
  return text;
}
