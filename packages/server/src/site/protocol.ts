import type { Diagnostic } from "@kitchensink/core";
import type { ProduceResult } from "@kitchensink/engine";
import type { Mode, SiteDescription } from "../options.ts";
import type { ServerSettings } from "../settings.ts";
import type { WatchList } from "../watch/site-watcher.ts";

/** What the server needs to know of a site between requests. */
export interface SiteState extends WatchList {
  /** Absent while the configuration or a plugin is broken. */
  readonly settings?: ServerSettings | undefined;
  readonly basePath: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly targetCount: number;
  readonly nextChangeAt?: number | undefined;
}

export type BuildResult =
  | { readonly kind: "missing" }
  /** The path names a folder, and lacks its final slash. */
  | { readonly kind: "folder" }
  | { readonly kind: "failed"; readonly destination: string; readonly diagnostics: readonly Diagnostic[] }
  | {
      readonly kind: "file";
      readonly destination: string;
      readonly name: string;
      readonly path: string;
      readonly size: number;
    }
  | {
      readonly kind: "bytes";
      readonly destination: string;
      readonly name: string;
      readonly bytes: Uint8Array;
      /** Whether it stays the same until the next reload. */
      readonly stable: boolean;
      readonly seconds: number;
    };

export interface ProduceReport extends ProduceResult {
  readonly outDir: string;
}

/** What a site's thread does for the server. */
export interface SiteCalls {
  open(site: SiteDescription, mode: Mode): Promise<SiteState>;
  /** Gives nothing where nothing changed. */
  refresh(changed: readonly string[] | undefined): Promise<SiteState | undefined>;
  build(path: string): Promise<BuildResult>;
  has(path: string): Promise<boolean>;
  destinations(): Promise<string[]>;
  produce(site: SiteDescription): Promise<ProduceReport | Pick<ProduceReport, "diagnostics">>;
  close(): Promise<void>;
}

export interface Call {
  readonly id: number;
  readonly name: keyof SiteCalls;
  readonly args: readonly unknown[];
}

export type Reply = { readonly id: number } & ({ readonly value: unknown } | { readonly error: string });
