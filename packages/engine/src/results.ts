import type { Diagnostic, IndexEntry, Settings } from "@kitchensink/core";

/** Where the time of a build went, in milliseconds. The times of plugins add up over all threads. */
export interface Timings {
  readonly phases: Readonly<Record<string, number>>;
  readonly plugins: Readonly<Record<string, number>>;
}

/** What `check` found. The site is `ok` where no diagnostic is an error. */
export interface CheckResult {
  /** The errors, warnings and notices, each with its code frame, and a file name as its reader would type it. */
  readonly diagnostics: readonly Diagnostic[];
  readonly ok: boolean;
  readonly articles: number;
  readonly targets: number;
  readonly timings: Timings;
}

/** What `produce` found, and what it changed in the output folder. */
export interface ProduceResult extends CheckResult {
  /** How many files got new bytes. */
  readonly written: number;
  /** The files that were removed, by their paths from the output folder. */
  readonly removed: readonly string[];
  /** With `explain` or `dryRun`: each target that was not up to date, and why. */
  readonly rebuilt: readonly { readonly destination: string; readonly reason: string }[];
}

/** One definition in a site's registries, as `kitchen-sink plugins` lists it. */
export interface PluginDescription {
  readonly kind: "layout" | "section" | "format" | "file type";
  /** The name of the definition. For a section type, that is its `namespace:key`. */
  readonly name: string;
  /** The package, or the local file, that has the definition. */
  readonly provider: string;
  readonly version: string | undefined;
  readonly fields: readonly string[];
  /** The URL prefixes of the mounts that have the definition. */
  readonly mounts: readonly string[];
}

/** A target of a live site. */
export interface LiveTarget {
  readonly destination: string;
  /** The file that `produce` would write, from the output folder. */
  readonly file: string;
  readonly source: string | undefined;
  /** A hash that is equal for equal bytes. Absent where each request must make the target anew, as for a command. */
  readonly hash: string | undefined;
  readonly runsCommand: boolean;
  /** Where the output is a copy of a source: its absolute path, to stream from. */
  readonly copyOf: string | undefined;
  /** Makes the target. Where that fails, `bytes` is absent and the diagnostics say why. */
  render(): Promise<{ readonly bytes?: Uint8Array; readonly diagnostics: readonly Diagnostic[] }>;
}

/** A site that is kept in memory, and whose targets are made on request. A broken file keeps its last good state. */
export interface LiveSite {
  /** The settings of the root mount. Absent while the configuration or a plugin is broken; there are no targets then. */
  readonly settings: Settings | undefined;
  readonly basePath: string;
  readonly diagnostics: readonly Diagnostic[];
  /** When the next `publishAt` passes, which is when to call `refresh([])`. */
  readonly nextChangeAt: number | undefined;
  /** Absolute paths of the files that settings and local plugins come from. When one changes, open the site again. */
  readonly setupFiles: readonly string[];
  /** The absolute path of each mount's folder, the root first. Some may lie outside the source folder. */
  readonly sourceFolders: readonly string[];
  /** Absolute paths of other files that loading read, or looked for. Many are outside the source folder. */
  dependencies(): string[];
  targets(): readonly IndexEntry[];
  /** The target at a percent-encoded path without the base path. Under a finishing step's prefix, this runs that step. */
  find(path: string): Promise<LiveTarget | undefined>;
  /** Loads these absolute paths again, and what read them; with no list, looks at every file. False if all is as it was. */
  refresh(changed?: readonly string[]): Promise<boolean>;
  /** Frees what the site holds, and stops the commands that it started. */
  close(): Promise<void>;
}
