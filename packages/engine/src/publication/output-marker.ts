import { rmSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent, replaceFile } from "../files/replace-file.ts";

/** Marks a folder as output, so that no build reads it as source, wherever it is moved. */
export const OUTPUT_MARKER = ".kitchen-sink-output";

/** Its files are named from the folder. */
export interface OutputMarker {
  /** The owner's files that lie among the outputs, and are still read. */
  readonly sources: readonly string[];
  /** The digest of each output of a build with drafts. The next build can remove them even without its manifest. */
  readonly withDrafts: readonly (readonly [file: string, digest: string])[];
}

const HEADER = "# Kitchen Sink wrote this folder, so it reads no file here as a source, unless a line below says so.";

/** `undefined` for a folder with no marker. */
export function readMarker(folder: string): OutputMarker | undefined {
  const text = readIfPresent(join(folder, OUTPUT_MARKER))?.toString();
  if (text === undefined) return undefined;
  return {
    sources: [...text.matchAll(/^source (.+)/gm)].map(([, file = ""]) => file),
    withDrafts: [...text.matchAll(/^output (\S+) (.+)/gm)].map(([, digest = "", file = ""]) => [file, digest]),
  };
}

/** `undefined` takes the marker away. */
export function writeMarker(folder: string, marker: OutputMarker | undefined): void {
  const file = join(folder, OUTPUT_MARKER);
  const lines = marker && [
    ...marker.sources.map((source) => `source ${source}`),
    ...marker.withDrafts.map(([output, digest]) => `output ${digest} ${output}`).sort(),
  ];
  const text = lines && `${[HEADER, ...lines].join("\n")}\n`;
  if (readIfPresent(file)?.toString() === text) return;
  if (text === undefined) rmSync(file);
  else replaceFile(file, text);
}
