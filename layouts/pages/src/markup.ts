import { type Contents, readText } from "@kitchensink/core";
import { CONTENT_CONTROL } from "./syntax.ts";

/** HTML whose controls are resolved, as a tree of plain data. `null` stands where `@content;` was. */
export type Markup = Contents | null | readonly Markup[];

/** Markup with its measures, which are known without ever writing it out. */
export interface Fragment {
  readonly markup: Markup;
  /** In characters. */
  readonly size: number;
  /** Levels of files inside files. */
  readonly depth: number;
  /** How many times `@content;` is in it. */
  readonly holes: number;
}

export function textFragment(text: string): Fragment {
  return { markup: text, size: text.length, depth: 0, holes: 0 };
}

export const NOTHING: Fragment = textFragment("");
export const HOLE: Fragment = { ...textFragment(CONTENT_CONTROL), markup: null, holes: 1 };

export function joinFragments(fragments: readonly Fragment[]): Fragment {
  const filled = fragments.filter(({ size }) => size > 0);
  if (filled.length <= 1) return filled[0] ?? NOTHING;
  return {
    markup: filled.map(({ markup }) => markup),
    size: filled.reduce((sum, { size }) => sum + size, 0),
    depth: filled.reduce((most, { depth }) => Math.max(most, depth), 0),
    holes: filled.reduce((sum, { holes }) => sum + holes, 0),
  };
}

/** The text before, between and after each `@content;`. */
export function textAroundHoles(markup: Markup): string[] {
  const texts = [""];
  const append = (part: Markup): void => {
    if (part === null) texts.push("");
    else if (Array.isArray(part)) part.forEach(append);
    else texts[texts.length - 1] += readText(part as Contents);
  };
  append(markup);
  return texts;
}

/** Outside a layout, `@content;` is text like any other. */
export function textOf(markup: Markup): string {
  return textAroundHoles(markup).join(CONTENT_CONTROL);
}
