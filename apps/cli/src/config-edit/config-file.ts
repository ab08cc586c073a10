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

function openJson(file: string): Pick<ConfigFile, "json" | "save"> {
  const bytes = existsSync(file) ? readFileSync(file) : Buffer.from("{}\n");
  const [, mark = "", text = ""] = /^(\ufeff?)(.*)$/s.exec(bytes.toString()) ?? [];
  try {
    const { value } = readJson(decodeText(bytes).text);
    if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Error("it is not an object");
  } catch (error) {
    const hint = 'mend it first: "kitchen-sink check" shows the line';
    throw new SiteError(`the configuration cannot be read: ${(error as Error).message}`, { hint, location: { file } });
  }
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
