import { digestOf } from "../data/digest.ts";

/**
 * What a reader made of each output, by destination. A row is two keys joined: one of the output, and one of the
 * extract, which is absent where the reader left the output out. It is plain data, which a manifest stores.
 */
export type Readings = Readonly<Record<string, string>>;

const KEY_LENGTH = 16;

/** The key of an output's version, or of its extract. It covers the output's entry too, given as JSON. */
export function keyOf(entryJson: string, text: string): string {
  return digestOf(entryJson + text).slice(0, KEY_LENGTH);
}

/** Stands in the row of an output that has no version, and is the key of none. */
export const NO_OUTPUT_KEY: string = "?".repeat(KEY_LENGTH);

/** Empty where there is no row, or no extract. */
export function extractKeyIn(row: string | undefined): string {
  return row?.slice(KEY_LENGTH) ?? "";
}
