import { readFileSync } from "node:fs";
import type { Diagnostic, Location } from "@kitchensink/core";
import type { PluginFault } from "@kitchensink/core/host";
import { locationIn } from "../diagnostics/position.ts";

/** Where a word first stands as a member's name or in quotes. The fault may be in a file that this one imports. */
function findWord(file: string, word: string): Location | undefined {
  const text = readFileSync(file, "utf8");
  const literal = word.replace(/[^\w-]/g, ".");
  const found = new RegExp(`(?<=["'])${literal}(?=["'])|(?<![\\w-])${literal}(?=\\s*[:(,}])`).exec(text);
  return found ? locationIn(file, text, found.index, word.length) : undefined;
}

/** Puts the faults of a plugin's definition into words that name the plugin, and a line where its file is local. */
export function describeFaults(faults: readonly PluginFault[], provider: string, file?: string): Diagnostic[] {
  return faults.map(({ severity, message, hint, word }) => ({
    severity,
    message: `${provider}: ${message}`,
    hint,
    plugin: provider,
    location: file && word ? findWord(file, word) : undefined,
  }));
}
