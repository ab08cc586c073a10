import type { Diagnostic, IndexEntry, Settings } from "@kitchensink/core";

/** Milliseconds. Those of plugins add up over all threads. */
export interface Timings {
  readonly phases: Readonly<Record<string, number>>;
  readonly plugins: Readonly<Record<string, number>>;
}

export interface CheckResult {
  /** Each has its code frame, and a file name as its reader would type it. */
  readonly diagnostics: readonly Diagnostic[];
  readonly ok: boolean;
  readonly articles: number;
  readonly targets: number;
  readonly timings: Timings;
}

export interface ProduceResult extends CheckResult {
  /** How many files got new bytes. */
  readonly written: number;
  /** From the output folder. */
  readonly removed: readonly string[];
  /** With `explain` or `dryRun`: each target that was not up to date, and why. */
  readonly rebuilt: readonly { readonly destination: string; readonly reason: string }[];
}

export interface PluginDescription {
  readonly kind: "layout" | "section" | "format" | "file type";
  /** For a section, its `namespace:key`. */
  readonly name: string;
  /** Its package, or its local file. */
  readonly provider: string;
  readonly version: string | undefined;
  readonly fields: readonly string[];
  /** The prefixes of the mounts that have it. */
  readonly mounts: readonly string[];
}

/** A target of a live site. */
export interface LiveTarget {
  readonly destination: string;
  /** The file that `produce` would write, from the output folder. */
  readonly file: string;
  readonly source: string | undefined;
  /** Equal for equal bytes. Absent where the target must be made anew for each request, as a command's is. */
  readonly hash: string | undefined;
  readonly runsCommand: boolean;
  /** Where the output is a copy of a source: its absolute path, to stream from. */
  readonly copyOf: string | undefined;
  /** `bytes` is absent where it failed. */
  render(): Promise<{ readonly bytes?: Uint8Array; readonly diagnostics: readonly Diagnostic[] }>;
}

/** A site that is kept in memory, and whose targets are made on request. A broken file keeps its last good state. */
export interface LiveSite {
  /** Absent while the configuration or a plugin is broken; there are no targets then. */
  readonly settings: Settings | undefined;
  readonly basePath: string;
  readonly diagnostics: readonly Diagnostic[];
  /** When the next `publishAt` passes, which is when to call `refresh([])`. */
  readonly nextChangeAt: number | undefined;
  /** Absolute paths of the configuration, local plugins and files that settings come from. When one changes, open the site again. */
  readonly setupFiles: readonly string[];
  /** The absolute path of each mount's folder, the root first. Some may lie outside the source folder. */
  readonly sourceFolders: readonly string[];
  /** Absolute paths of other files that loading read, or looked for. Many are outside the source folder. */
  dependencies(): string[];
  targets(): readonly IndexEntry[];
  /** By a percent-encoded URL path without the base path. Under a finishing step's prefix, this runs that step. */
  find(path: string): Promise<LiveTarget | undefined>;
  /** Loads these absolute paths again, and what read them; with no list, looks at every file. False if all is as it was. */
  refresh(changed?: readonly string[]): Promise<boolean>;
  /** Also stops the commands that it started. */
  close(): Promise<void>;
}
