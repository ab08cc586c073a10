import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { DataPath } from "../errors/dhall-error.ts";
import type { SourceLocation } from "../errors/source.ts";
import { quote } from "../evaluate/quote.ts";
import { type EvaluateOptions, Evaluation } from "../evaluation.ts";
import { fileTarget } from "../imports/locations.ts";
import { print } from "../print/printer.ts";
import type { Expr } from "../syntax/expression.ts";
import { type Environment, nodeHost } from "./host.ts";

/** Where a program looks for its configuration, in this order. */
export interface ConfigSearch {
  /** What followed `--config`. */
  readonly expression?: string | undefined;
  /** A variable that holds an expression. Default: `CONFIG`. */
  readonly variable?: string | undefined;
  /** The first of these that exists. */
  readonly files?: readonly string[] | undefined;
  /** Stands for the file `$XDG_CONFIG_HOME/PROGRAM/config.dhall`. */
  readonly program?: string | undefined;
  /** An expression. */
  readonly fallback?: string | undefined;
  readonly env?: Environment | undefined;
}

export interface ConfigSource {
  readonly origin: "flag" | "variable" | "file" | "fallback";
  /** Its path, or what errors call the expression. */
  readonly file: string;
  /** Absent for a file, which is read later, through the host. */
  readonly text?: string;
}

export interface Config<Value = unknown> {
  readonly value: Value;
  /** Its Dhall type, as source. */
  readonly type: string;
  /** Hides every text that was imported `as Text`. For the program's own messages about the value. */
  redact(message: string): string;
  /** Where a part of the value is written. */
  locate(path: DataPath): SourceLocation;
}

export function findConfig(search: ConfigSearch): ConfigSource | undefined {
  const { expression, variable = "CONFIG", files = [], program, fallback, env = process.env } = search;
  if (expression !== undefined) return fromExpression("flag", "--config", expression);
  if (env[variable]) return fromExpression("variable", `env:${variable}`, env[variable]);
  const own = program === undefined ? [] : [join(nodeHost(env).configHome as string, program, "config.dhall")];
  const file = [...files, ...own].find(existsSync);
  if (file !== undefined) return { origin: "file", file };
  return fallback === undefined ? undefined : { origin: "fallback", file: "(default)", text: fallback };
}

/** People leave the `./` off a path, and do not quote its spaces as Dhall would. */
function fromExpression(origin: ConfigSource["origin"], name: string, text: string): ConfigSource {
  const isPath = /^(?!env:|~|https?:)[^\s"{]+\.dhall$/.test(text) || (existsSync(text) && statSync(text).isFile());
  return isPath ? { origin, file: text } : { origin, file: name, text };
}

export async function readConfig({ file, text }: ConfigSource, given: EvaluateOptions = {}): Promise<Config> {
  const options = { ...given, host: given.host ?? nodeHost(), file };
  const content = text ?? (await new Evaluation("", options).resolver.reader.local(fileTarget(file)));
  const evaluation = new Evaluation(content, options);
  const closed = await evaluation.close();
  return {
    value: await evaluation.toJavaScript(closed),
    get type() {
      return evaluation.redact(evaluation.run(() => print(quote(closed.type))));
    },
    redact: (message) => evaluation.redact(message),
    locate: (path) => evaluation.locate(closed.expression as Expr, path),
  };
}
