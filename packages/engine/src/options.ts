import type { Location } from "@kitchensink/core";

/** Where the configuration comes from. */
export interface ConfigSource {
  /** An absolute path. Without `data`, the engine reads it: as JSON, or as a `.ts` or `.js` module. */
  readonly file?: string | undefined;
  /** The configuration, already read. Layouts and extensions may be the objects themselves. */
  readonly data?: unknown;
  /** Where a part of `data` is written, for errors. */
  readonly locate?: ((path: readonly PropertyKey[]) => Location | undefined) | undefined;
  /** Keys to lay over it. */
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  /** Other files that it was made from. Like `file`, they are never published. */
  readonly imports?: readonly string[] | undefined;
  /** Where `data` holds plugin objects: text that changes whenever their code does. Without it, no cache is used. */
  readonly version?: string | undefined;
}

/** What a site gets without asking. The engine itself knows no layout or extension by name. */
export interface DefaultPlugins {
  readonly layout: string;
  readonly extensions: readonly string[];
  /** The `file:` URL of a module from which names resolve when the site's folder lacks them. */
  readonly resolveFrom: string;
  /** For a header's `namespace:key`, or a format's name, the package that has it. Errors suggest these. */
  readonly providers?: Readonly<Record<string, string>> | undefined;
}

/** How to load a site. Relative paths start from the working directory. */
export interface SiteOptions {
  readonly srcDir: string;
  /** Default: no configuration at all. */
  readonly config?: ConfigSource | undefined;
  readonly defaults: DefaultPlugins;
  /** Never read as source. */
  readonly outDir?: string | undefined;
  /** Holds the cache, and the manifest of each output folder. Default: `.kitchen-sink`. */
  readonly cacheDir?: string | undefined;
  /** `false` neither reads nor writes the cache. The manifest is kept all the same. */
  readonly cache?: boolean | undefined;
  /** Whether what esbuild made is saved in the cache. `produce` sets it; the others only read the cache. */
  readonly saveBundles?: boolean | undefined;
  readonly vars?: Readonly<Record<string, string>> | undefined;
  readonly drafts?: boolean | undefined;
  /** `false` skips each command, with a warning. */
  readonly exec?: boolean | undefined;
  /** Runs no command and no code from the source folder, and reads nothing outside it. */
  readonly untrusted?: boolean | undefined;
  /** Tells plugins to fetch nothing, as `context.build.offline`. `check` always sets it. */
  readonly offline?: boolean | undefined;
  /** Threads to use, the main one included. Default: one for each processor. */
  readonly jobs?: number | undefined;
  /** The time that `publishAt` is compared with, in milliseconds. Default: the clock's. */
  readonly now?: number | undefined;
  /** Default: `LIMITS.commandSeconds`. */
  readonly commandSeconds?: number | undefined;
  /** Fills `timings.plugins` in the result, which costs a little time. */
  readonly timings?: boolean | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** How to load a site that is only looked at, by `check` or `openSite`. */
export interface SessionOptions extends SiteOptions {
  /**
   * Text that stands in for files, by their absolute paths, as an editor's unsaved buffers do. A file need not exist, but
   * its folder must. An open site reads this map again at each `refresh`.
   */
  readonly unsaved?: ReadonlyMap<string, string> | undefined;
}

export interface Progress {
  readonly phase: "load" | "produce" | "check";
  readonly done: number;
  readonly total: number;
}

export interface ProduceOptions extends SiteOptions {
  readonly outDir: string;
  /** Also removes files that no build of ours wrote. */
  readonly clean?: boolean | undefined;
  /** Reports what would be made and removed, and changes nothing. */
  readonly dryRun?: boolean | undefined;
  /** Checks first, and fails on any finding or warning. */
  readonly strict?: boolean | undefined;
  /** Fills `rebuilt` in the result. */
  readonly explain?: boolean | undefined;
}
