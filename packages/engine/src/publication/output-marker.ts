import { rmSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent, replaceFile } from "../files/replace-file.ts";

/** Marks a folder as output, so that no build reads it as source, wherever it is moved. */
export const OUTPUT_MARKER = ".kitchen-sink-output";

const HEADER = `# Kitchen Sink wrote this folder, so it reads no file here as a source, but for those that are listed below.\n`;

/** The sources that lie among a folder's outputs, by their paths from it. `undefined` for a folder with no marker. */
export function readMarker(folder: string): string[] | undefined {
  const lines = readIfPresent(join(folder, OUTPUT_MARKER))?.toString().split(/\r?\n/);
  return lines?.slice(1).filter(Boolean);
}

/** `undefined` takes the marker away. */
export function writeMarker(folder: string, sources: readonly string[] | undefined): void {
  const file = join(folder, OUTPUT_MARKER);
  const text = sources && HEADER + sources.map((source) => `${source}\n`).join("");
  if (readIfPresent(file)?.toString() === text) return;
  if (text === undefined) rmSync(file);
  else replaceFile(file, text);
}
