import type { Diagnostic } from "@kitchensink/core";
import type { ConfigSource } from "@kitchensink/engine";

export interface FoundConfig {
  /** Absent where it is broken. */
  readonly source?: ConfigSource;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of what was read or looked for. */
  readonly files: readonly string[];
  /** Present where it holds secrets: takes them out of a text. */
  readonly redact?: ((text: string) => string) | undefined;
}

/** A Dhall expression, or the absolute path of a file in any format. */
export type ConfigChoice =
  { readonly expression: string; readonly isFromVariable: boolean } | { readonly file: string };
