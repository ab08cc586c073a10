/** A plugin as the configuration asks for it. */
export interface PluginChoice {
  /** A package, a local file, or the plugin itself. */
  readonly plugin: unknown;
  readonly options: Readonly<Record<string, unknown>> | false | undefined;
  /** The keys that lead to this choice in the configuration, for diagnostics. */
  readonly path: readonly PropertyKey[];
}

/** How a mount stands to the site's other languages and versions. */
export interface Edition {
  /** The entry of `languages` that the mount is for. `keys` are that entry's settings. */
  readonly language?: { readonly code: string; readonly label: string | undefined; readonly keys: object } | undefined;
  /** For a mount that `languages` made: the prefix of the written mount whose folder holds its files. */
  readonly sharesFolderOf?: string | undefined;
  /** What the switcher calls this version of a manual. */
  readonly version?: string | undefined;
  /** For an older version: the prefix of the current one. */
  readonly versionOf?: string | undefined;
}

export interface MountChoice extends Edition {
  readonly prefix: string;
  /** The mount's folder, from the source folder: empty, or ending in `/`. */
  readonly folder: string;
  readonly title: string | undefined;
  readonly layout: PluginChoice;
  /** The mount's `settings`: keys to lay over the site's. */
  readonly overrides: Readonly<Record<string, unknown>>;
  /** The keys that lead to this mount in the configuration, for diagnostics. Empty for the root. */
  readonly path: readonly PropertyKey[];
}
