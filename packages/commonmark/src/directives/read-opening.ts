import type { DirectiveAttribute } from "@kitchensink/core";
import { endOfLabel } from "./brackets.ts";
import { readDirectiveAttributes } from "./read-attributes.ts";

/** What may follow a directive's key: `[label]`, then `{attributes}`. Places are in the text that was read. */
export interface Opening {
  /** The label, without its brackets. */
  readonly label: { readonly start: number; readonly end: number } | undefined;
  readonly attributes: readonly DirectiveAttribute[];
  readonly end: number;
}

/** A section type's key, as a directive spells it. */
export const KEY = String.raw`[a-zA-Z][\w-]{0,63}`;

/** Reads from just after the key. A bracket or a brace that opens and cannot be read gives `undefined`. */
export function readOpening(text: string, start: number): Opening | undefined {
  const labelEnd = endOfLabel(text, start);
  if (text[start] === "[" && !labelEnd) return undefined;
  const label = labelEnd ? { start: start + 1, end: labelEnd - 1 } : undefined;
  const end = labelEnd ?? start;
  if (text[end] !== "{") return { label, attributes: [], end };
  const found = readDirectiveAttributes(text, end);
  return found && { label, ...found };
}

/** The same attributes, for a text that starts `distance` characters earlier. */
export function moveAttributes(attributes: readonly DirectiveAttribute[], distance: number): DirectiveAttribute[] {
  return attributes.map((attribute) => ({ ...attribute, offset: attribute.offset + distance }));
}
