/** A place in a file. Lines and columns count from 1. */
export interface Location {
  /** An absolute path, or one from the site's source folder, such as an article's `source`. */
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly length?: number | undefined;
}

/** An error fails the build, a warning fails it under `--strict`, and a notice never does. */
export type Severity = "error" | "warning" | "notice";

/** An error, a warning or a notice for the site's owner, with its place and what to do about it. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly hint?: string | undefined;
  readonly location?: Location | undefined;
  /** Those with the same message, or with the same text here, are shown as one, with a count and the first place. */
  readonly grouped?: boolean | string | undefined;
  /** The other places of a grouped diagnostic. The host fills this in. */
  readonly others?: readonly Location[] | undefined;
  /** The package at fault, when a plugin failed. */
  readonly plugin?: string | undefined;
  /** The offending line with a marker under it. The host fills this in. */
  readonly frame?: string | undefined;
}

/** Whether any of the diagnostics is an error, and so fails a build. */
export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
