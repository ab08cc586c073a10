import { toDirectoryTree } from "./commands/directory-tree.ts";
import * as editing from "./commands/editing.ts";
import * as exporting from "./commands/exporting.ts";
import * as importing from "./commands/importing.ts";
import * as language from "./commands/language.ts";
import { lsp } from "./commands/lsp.ts";
import { repl } from "./commands/repl.ts";
import type { FlagName } from "./flags.ts";
import type { Invocation } from "./invocation.ts";

export interface Command {
  readonly summary: string;
  readonly operands?: { readonly usage: string; readonly most: number };
  readonly flags: readonly FlagName[];
  readonly run: (invocation: Invocation) => Promise<void>;
}

export const COMMON_FLAGS: readonly FlagName[] = [
  "file",
  "output",
  "offline",
  "mirror",
  "no-cache",
  "max-steps",
  "help",
  "version",
  "explain",
  "plain",
  "ascii",
  "unicode",
];
const DATA_FLAGS: readonly FlagName[] = [
  "omit-empty",
  "preserve-null",
  "no-maps",
  "key",
  "value",
  "omitEmpty",
  "omitNull",
  "noMaps",
];
const READ_FLAGS: readonly FlagName[] = [
  "records-loose",
  "records-strict",
  "unions-strict",
  "unions-first",
  "unions-none",
  "omissible-lists",
  "no-keyval-arrays",
  "no-keyval-maps",
];
const FILES = { usage: "[FILE...]", most: Infinity };
const TYPE = { usage: "[TYPE | type]", most: 1 };

export const DEFAULT_COMMAND = "normalize";

export const ALIASES: ReadonlyMap<string, string> = new Map([
  ["normalise", "normalize"],
  ["text", "to-text"],
]);

// biome-ignore format: a table
export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ["normalize", { summary: "check and evaluate (the default)", flags: ["annotate", "alpha"], run: language.normalize }],
  ["type", { summary: "infer the type", flags: ["quiet"], run: language.type }],
  ["resolve", { summary: "replace imports by their values", flags: ["immediate-dependencies", "transitive-dependencies"], run: language.resolve }],
  ["hash", { summary: "compute the semantic hash", flags: ["cache"], run: language.hash }],
  ["diff", { summary: "show where two expressions differ", operands: { usage: "EXPR EXPR", most: 2 }, flags: [], run: language.diff }],
  ["encode", { summary: "write the standard binary form", flags: [], run: language.encodeBinary }],
  ["decode", { summary: "read the standard binary form", flags: ["quiet"], run: language.decodeBinary }],
  ["format", { summary: "lay out source, keeping every comment", operands: FILES, flags: ["inplace", "transitive", "check"], run: editing.format }],
  ["lint", { summary: "remove unused bindings, and format", operands: FILES, flags: ["inplace", "transitive", "check"], run: editing.lint }],
  ["freeze", { summary: "add hashes to imports, and format", operands: FILES, flags: ["inplace", "transitive", "check", "all", "cache"], run: editing.freeze }],
  ["to-json", { summary: "convert to JSON", flags: ["compact", "pretty", ...DATA_FLAGS, "approximate-special-doubles"], run: exporting.toJson }],
  ["to-yaml", { summary: "convert to YAML", flags: ["documents", "quoted", "generated-comment", "compact", "pretty", ...DATA_FLAGS], run: exporting.toYaml }],
  ["to-text", { summary: "write a Text as it is", flags: [], run: exporting.toText }],
  ["to-bash", { summary: "convert to Bash", flags: ["declare"], run: exporting.toBash }],
  ["to-ts", { summary: "declare a type, or a record of types, in TypeScript", flags: ["name", "bigint"], run: exporting.toTypeScript }],
  ["to-directory-tree", { summary: "write a record as folders and files, under --output", flags: ["allow-path-separators", "allow-parent-directory", "allow-absolute-paths"], run: toDirectoryTree }],
  ["from-json", { summary: "convert JSON, to a given type or an inferred one", operands: TYPE, flags: READ_FLAGS, run: importing.fromJson }],
  ["from-yaml", { summary: "convert YAML, to a given type or an inferred one", operands: TYPE, flags: READ_FLAGS, run: importing.fromYaml }],
  ["repl", { summary: "evaluate expressions as you type them", flags: [], run: repl }],
  ["lsp", { summary: "serve an editor, by the Language Server Protocol", flags: ["stdio", "clientProcessId"], run: lsp }],
]);
