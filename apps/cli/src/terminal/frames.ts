import { readFileSync } from "node:fs";
import { type Diagnostic, decodeText } from "@kitchensink/core";
import { shown } from "./report.ts";

const CONTEXT = 55;

/** Gives a fault that the command found itself, in a file named by its absolute path, the look of the engine's. */
export function framed(diagnostic: Diagnostic): Diagnostic {
  if (!diagnostic.location?.line) return diagnostic;
  const { file, line, column = 1, length = 1 } = diagnostic.location;
  const whole = decodeText(readFileSync(file)).text.split("\n")[line - 1] ?? "";
  const skipped = Math.max(0, column - 1 - CONTEXT);
  const text = whole.slice(skipped, skipped + 2 * CONTEXT).replace(/\p{Cc}/gu, " ");
  const indent = column - 1 - skipped;
  const marker = " ".repeat(indent) + "^".repeat(Math.max(1, Math.min(length, text.length - indent)));
  const number = String(line).padStart(4);
  return {
    ...diagnostic,
    location: { ...diagnostic.location, file: shown(file) },
    frame: `${number} | ${text}\n${" ".repeat(number.length)} | ${marker}`,
  };
}
