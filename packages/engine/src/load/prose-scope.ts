import type { ProseOptions, Section } from "@kitchensink/core";
import type { Locate } from "../diagnostics/from-error.ts";
import { locationIn } from "../diagnostics/position.ts";

/** Where a piece of prose stands, which is what the directives in it need to know. */
export interface ProseScope {
  /** Finds the place of an offset in the prose. */
  readonly locate: Locate;
  /** The file and the line at which the prose starts. Absent where it was generated, or came from data. */
  readonly start?: { readonly file: string; readonly line: number } | undefined;
  /** The section that the prose belongs to. Absent for prose outside any, such as a title in front matter. */
  readonly owner?: { readonly section: Section; readonly index: number } | undefined;
  /** How many pre-processors and directives led to the prose. */
  readonly depth: number;
}

/** The scope of a text that a plugin asks to have parsed. Its offsets are places only in the file that it names. */
export function innerScope(text: string, { origin }: ProseOptions, { locate, owner, depth }: ProseScope): ProseScope {
  const locateInText: Locate = ({ offset, length }) =>
    origin && offset !== undefined ? locationIn(origin.file, text, offset, length, origin.line) : locate({});
  return { locate: locateInText, start: origin, owner, depth };
}
