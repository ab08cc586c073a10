import type { Diagnostic } from "@kitchensink/core";
import type { Fingerprint } from "../cache/fingerprint.ts";
import type { SiteCache } from "../cache/site-cache.ts";
import type { ProduceOptions } from "../options.ts";
import type { Survey } from "../workers/survey.ts";
import type { ThreadPool } from "../workers/thread-pool.ts";
import type { Manifest } from "./manifest.ts";
import type { OutputFolder } from "./output-folder.ts";

/** What a build has done so far. */
export interface OutputChanges {
  written: number;
  /** How many files the finishing steps have. */
  finished: number;
  removed: readonly string[];
  readonly rebuilt: { readonly destination: string; readonly reason: string }[];
}

/** What the steps that change the output folder share. */
export interface OutputUpdate {
  readonly options: ProduceOptions;
  readonly pool: ThreadPool;
  readonly folder: OutputFolder;
  readonly manifest: Manifest;
  /** These three are absent where the cache is off. */
  readonly cache: SiteCache | undefined;
  readonly fingerprint: Fingerprint | undefined;
  readonly fingerprintDigest: string | undefined;
  readonly survey: Survey | undefined;
  readonly changes: OutputChanges;
  readonly diagnostics: Diagnostic[];
}
