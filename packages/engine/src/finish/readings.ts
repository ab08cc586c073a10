import { digestOf } from "../data/digest.ts";

/** What a reader made of one output. `extractKey` is empty where the reader left the output out. */
export type Reading = readonly [file: string, outputKey: string, extractKey: string];

/** A reader's readings, in the order of their plan. They are plain data, which a manifest stores. */
export type Readings = readonly Reading[];

const KEY_LENGTH = 16;

/** The key of an output's version, or of its extract. It covers the output's entry too, given as JSON. */
export function keyOf(entryJson: string, text: string): string {
  return digestOf(entryJson + text).slice(0, KEY_LENGTH);
}
