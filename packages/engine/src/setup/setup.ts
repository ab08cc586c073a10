import type { AnyRenderer, BuildFacts, Settings } from "@kitchensink/core";
import type { Registry } from "@kitchensink/core/host";
import type { SessionOptions } from "../options.ts";
import type { LocalBundle } from "./local-bundle.ts";
import type { Edition } from "./mount-choice.ts";

export interface Mount extends Edition {
  /** The mount's place in `setup.mounts`, by which records and workers name it. */
  readonly index: number;
  readonly prefix: string;
  /** The mount's folder, from the source folder: empty, or ending in `/`. */
  readonly folder: string;
  readonly title: string | undefined;
  readonly registry: Registry;
  readonly rendererIds: ReadonlyMap<AnyRenderer, string>;
  /** The site's settings, with this mount's own over them. */
  readonly settings: Settings;
  /** What the layout's schema made of the configuration. */
  readonly meta: unknown;
}

/** The decisions of the main thread, from which a worker comes to the same setup. */
export interface WorkerSetup {
  readonly bundle: LocalBundle | undefined;
  /** The URL of each plugin package, by its name. */
  readonly packages: ReadonlyMap<string, string>;
  /** The configuration as written, unless a module exports it. */
  readonly written: Readonly<Record<string, unknown>> | undefined;
  readonly defaultSettings: Readonly<Record<string, unknown>>;
}

/** A site's configuration and plugins, ready for use. */
export interface Setup {
  readonly options: SessionOptions;
  readonly build: BuildFacts;
  /** Every key of the configuration, not yet validated. */
  readonly config: Readonly<Record<string, unknown>>;
  /** The settings of the root. Code that works for one mount takes `mount.settings`. */
  readonly settings: Settings;
  readonly basePath: string;
  /** Every mount of the site, the root first. */
  readonly mounts: readonly [Mount, ...Mount[]];
  /** True for a configuration that was written for the Haskell KitchenSink. */
  readonly isOriginal: boolean;
  readonly workerSetup: WorkerSetup;
  /** The absolute paths of the stylesheets that each plugin package imports, by its name. */
  readonly packageStylesheets: ReadonlyMap<string, readonly string[]>;
  /** Absolute paths of the configuration, the local plugins and what they import. */
  readonly files: ReadonlySet<string>;
}

export function mountAt({ mounts }: Setup, index: number): Mount {
  return mounts[index] ?? mounts[0];
}
