import type { EvaluateOptions } from "../evaluation.ts";
import type { Awaitable } from "../imports/host.ts";

/** The options of `evaluate`, such as `variables` for extra names in scope, and a way to complete imports. */
export interface AnalyzeOptions extends EvaluateOptions {
  /** Lists a folder, by a path as the host's `readFile` takes. The names of its folders end in `/`. */
  readonly listFolder?: ((path: string) => Awaitable<readonly string[]>) | undefined;
}

/** A part of a text, in UTF-16 code units from zero. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A fault, or with the severity `hint` a binding that is never used. */
export interface Diagnostic extends TextRange {
  readonly message: string;
  readonly severity: "error" | "hint";
}

/** The type of the expression or the name in this range. */
export interface Hover extends TextRange {
  readonly markdown: string;
}

/** An offer to replace this range by `label`. */
export interface Completion extends TextRange {
  readonly label: string;
  readonly kind: "variable" | "field" | "alternative" | "builtin" | "keyword" | "file" | "folder";
  /** The type of what is offered. */
  readonly detail?: string | undefined;
}

/** Where something is defined. */
export interface Definition extends TextRange {
  /** The path of an imported file. Absent where the range is in the analysed text. */
  readonly file?: string;
  /** The text of `file`, from which to tell the line of the range. */
  readonly text?: string;
}

/** What an editor asks about one state of a text. No method fails because of a fault in the text. */
export interface Analysis {
  /** Faults of syntax, of imports and of types. Of the value, only what the types need is evaluated. */
  diagnostics(): Promise<Diagnostic[]>;
  hover(offset: number): Promise<Hover | undefined>;
  /** Names, fields and imports. The text may be unfinished. */
  completions(offset: number): Promise<Completion[]>;
  definition(offset: number): Promise<Definition | undefined>;
  /** The whole text, laid out as by `dhall-ts format`. Undefined where it does not parse. */
  format(): string | undefined;
}
