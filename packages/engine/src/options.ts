import type { Location } from "@kitchensink/core";

/** Where the configuration comes from. */
export interface ConfigSource {
  /** The absolute path of the configuration. Without `data`, the engine reads it, as JSON or as a module. */
  readonly file?: string | undefined;
  /** The configuration, already read. Layouts and extensions may be the objects themselves. */
  readonly data?: unknown;
  /** Where a part of `data` is written, for errors. */
  readonly locate?: ((path: readonly PropertyKey[]) => Location | undefined) | undefined;
  /** Keys to lay over the configuration, such as those that flags set. */
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  /** Absolute paths of the files that the configuration imports. Like `file`, they are never published. */
  readonly imports?: readonly string[] | undefined;
  /** Where `data` holds plugin objects: text that changes whenever their code does. Without it, no cache is used. */
  readonly version?: string | undefined;
}

/** What a site gets without asking. The engine itself knows no layout or extension by name. */
export interface DefaultPlugins {
  /** The package of the layout, for a site that names none. */
  readonly layout: string;
  /** The packages of the extensions that are on unless a site turns them off. */
  readonly extensions: readonly string[];
  /** The `file:` URL of a module from which names resolve when the site's folder lacks them. */
  readonly resolveFrom: string;
  /** What some names resolve to from `resolveFrom`. A site that needs no others starts without loading a resolver. */
  readonly urls?: ReadonlyMap<string, string>;
  /** For a header's `namespace:key`, or a format's name, the package that has it. Errors suggest these. */
  readonly providers?: Readonly<Record<string, string>> | undefined;
}

/** How to load a site. Relative paths start from the working directory. */
export interface SiteOptions {
  /** The site's source folder. */
  readonly srcDir: string;
  /** Where the configuration comes from. By default the site has none. */
  readonly config?: ConfigSource | undefined;
  /** The layout and the extensions that the site gets without asking. */
  readonly defaults: DefaultPlugins;
  /** The output folder, which is never read as source. */
  readonly outDir?: string | undefined;
  /** The folder of the cache, and of each output folder's manifest. Default: `.kitchen-sink`. */
  readonly cacheDir?: string | undefined;
  /** `false` neither reads nor writes the cache. The manifest is kept all the same. */
  readonly cache?: boolean | undefined;
  /** Whether what esbuild made is saved in the cache. `produce` sets it; the others only read the cache. */
  readonly saveBundles?: boolean | undefined;
  /** Values that sections can read, as `--var key=value` gives them. */
  readonly vars?: Readonly<Record<string, string>> | undefined;
  /** Whether drafts are built too. */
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
  /** How long a command may run, in seconds. Default: `LIMITS.commandSeconds`. */
  readonly commandSeconds?: number | undefined;
  /** Fills `timings.plugins` in the result, which costs a little time. */
  readonly timings?: boolean | undefined;
  /** Called after each batch of sources or targets is done. */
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

/** A URL of a former site, which readers may still hold. */
export interface HeldUrl {
  /** Encoded, and starting with `/`. */
  readonly path: string;
  /** Where the path starts: at the host, so that it holds any base path, or at the root of the site. */
  readonly from: "host" | "site";
  /** Whether it is neither a page nor a feed. Losing such a file is a warning, and not an error. */
  readonly isAsset?: boolean | undefined;
  /** The ids that links to the page may name. */
  readonly anchors?: readonly string[] | undefined;
}

/** How to check a site. */
export interface CheckOptions extends SessionOptions {
  /** The URLs of a former site. Each that this site does not answer is reported. */
  readonly against?: readonly HeldUrl[] | undefined;
}

/** How far one phase of a build has come. A load that has files to read starts with a `done` of 0. */
export interface Progress {
  readonly phase: "load" | "produce" | "check";
  readonly done: number;
  readonly total: number;
}

/** How to build a site into an output folder. */
export interface ProduceOptions extends SiteOptions {
  readonly outDir: string;
  /** Makes the build also remove the files in the output folder that no build of ours wrote. */
  readonly clean?: boolean | undefined;
  /** Reports what would be made and removed, and changes nothing. */
  readonly dryRun?: boolean | undefined;
  /** Makes the build run `check` first, and fail on any finding or warning. */
  readonly strict?: boolean | undefined;
  /** Fills `rebuilt` in the result: each target that was made, and why. */
  readonly explain?: boolean | undefined;
}
