/** The fields of `BuildFacts` that belong to a plugin. */
export interface DeprecatedBuildFacts {
  /** @deprecated Resolve `dhallSettings.read().dhallRoot`, of `@kitchensink/ext-dhall`, from `workingDirectory`. */
  readonly dhallRoot: string;
}
