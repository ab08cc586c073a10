import type { TextRange } from "./body-scan.ts";

type Answer<Value> = Value | undefined | Promise<Value | undefined>;

/** One thing that an editor offers to write. It replaces its range. */
export interface BodyCompletion extends TextRange {
  readonly label: string;
  /** The name of a `CompletionItemKind` of the Language Server Protocol, in any letter case, such as `field`. */
  readonly kind?: string | undefined;
  readonly detail?: string | undefined;
}

/** Where something is defined: in the same body, or in another file. */
export interface BodyDefinition extends TextRange {
  /** The absolute path of the other file. */
  readonly file?: string | undefined;
  /** The text of that file, which the range is in. By default it is read from the disk. */
  readonly text?: string | undefined;
}

/** A language's own help with one section. Offsets are in the section's body. Its errors come from loading it. */
export interface BodyAnalysis {
  completions?(offset: number): Answer<readonly BodyCompletion[]>;
  hover?(offset: number): Answer<TextRange & { readonly text: string }>;
  definition?(offset: number): Answer<BodyDefinition>;
  /** The whole body, laid out in the language's standard way. */
  format?(): Answer<string>;
}
