import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { decodeText, readJson, SiteError } from "@kitchensink/core";
import type { SiteFlags } from "../arguments/flags.ts";
import { givenChoice } from "../site/find-config.ts";
import { CONFIG_NAMES } from "../site/folders.ts";
import { shown } from "../terminal/report.ts";
import { JsonText } from "./json-text.ts";

/** The configuration of a site, as `add` and `remove` see it. */
export interface ConfigFile {
  /** What messages call it. */
  readonly name: string;
  /** Where the paths of local plugins start. */
  readonly folder: string;
  readonly language: "json" | "dhall" | "typescript";
  /** Absent where we cannot edit it, and print what to write instead. */
  readonly json: JsonText | undefined;
  save(): void;
}

/** The keys that `add` puts an item in. Another value there would be overwritten. */
const LISTS = ["extensions", "mounts", "exclude"];

function checkEditable(text: string): void {
  const { value, locate } = readJson(text);
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new SiteError("the configuration is not an object", { hint: 'write one, such as { "title": "My site" }' });
  }
  const key = LISTS.find((each) => !Array.isArray(Reflect.get(value, each) ?? []));
  if (key) throw new SiteError(`"${key}" must be a list`, { ...locate([key]), hint: "put it in [ ]" });
}

/** The same error, with the line and column of its offset in a file's text. */
function placed({ message, details: { hint, offset = 0 } }: SiteError, file: string, text: string): SiteError {
  const lines = text.slice(0, offset).split("\n");
  const location = { file: shown(file), line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  return new SiteError(message, { hint, location });
}

function openJson(file: string): Pick<ConfigFile, "json" | "save"> {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.from("{}\n");
  const decoded = decodeText(bytes).text;
  try {
    checkEditable(decoded);
  } catch (error) {
    throw error instanceof SiteError ? placed(error, file, decoded) : error;
  }
  const [, mark = "", text = ""] = /^(\ufeff?)(.*)$/s.exec(bytes.toString()) ?? [];
  // Writing a file of another encoding as UTF-8 would change more than was asked.
  const json = bytes.equals(Buffer.from(mark + text)) ? new JsonText(text) : undefined;
  return { json, save: () => void (json && json.text !== text && writeFileSync(file, mark + json.text)) };
}

/** Finds the configuration as every command does. A site with none gets a `kitchen-sink.json` when it is saved. */
export function openConfigFile(flags: SiteFlags, srcDir: string): ConfigFile {
  const own = CONFIG_NAMES.map((name) => resolve(srcDir, name));
  const choice = givenChoice(flags) ?? { file: own.find(existsSync) ?? resolve(srcDir, "kitchen-sink.json") };
  const fixed = { json: undefined, save() {} };
  if (!("file" in choice)) return { ...fixed, name: "the configuration", folder: resolve(srcDir), language: "dhall" };
  const place = { name: shown(choice.file), folder: dirname(choice.file) };
  const ending = extname(choice.file).toLowerCase();
  if (ending === ".dhall") return { ...place, ...fixed, language: "dhall" };
  if (/^\.[cm]?[jt]sx?$/.test(ending)) return { ...place, ...fixed, language: "typescript" };
  return { ...place, ...openJson(choice.file), language: "json" };
}
