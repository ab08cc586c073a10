import type { Diagnostic } from "@kitchensink/core";
import type { ProduceOptions } from "@kitchensink/engine";

/** A site, in a form that a new thread can load. */
export interface SiteDescription {
  /** The `file:` URL of a module that exports `resolveSite(args): Promise<ResolvedSite>`. */
  readonly module: string;
  /** Plain data. */
  readonly args: unknown;
}

export interface ResolvedSite {
  /** Absent where the configuration is broken. */
  readonly options?: ProduceOptions | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Absolute paths of the configuration files that were read or looked for. A change to one restarts the site. */
  readonly files: readonly string[];
  /** Takes the configuration's secrets out of later diagnostics. */
  conceal?(diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
}

export interface ListenOptions {
  /** Default: 127.0.0.1. */
  readonly host?: string | undefined;
  /** 0 takes any free port. Default: 7655, or no plain HTTP where `httpsPort` is given. */
  readonly httpPort?: number | undefined;
  readonly httpsPort?: number | undefined;
  readonly tlsKeyFile?: string | undefined;
  readonly tlsCertFile?: string | undefined;
  /** How long an upstream may stay silent before its answer starts, in microseconds. Default: 30 s. */
  readonly proxyingTimeout?: number | undefined;
  /** How long a visitor may take none of a response before the connection is closed, in seconds. Default: 60. */
  readonly stallSeconds?: number | undefined;
  /** Whether logged errors have terminal colours. */
  readonly colour?: boolean | undefined;
  /** Gets each entry of the log. Default: standard output. */
  readonly log?: ((entry: string) => void) | undefined;
}

export type Mode = "DEV" | "SERVE";

export interface ServeOptions extends ListenOptions {
  readonly mode: Mode;
  readonly site: SiteDescription;
  /** More names under which DEV answers, such as a tunnel's. `.example.org` allows that name and all under it. */
  readonly allowedHosts?: readonly string[] | undefined;
}

export interface RunningServer {
  /** Where it listens, such as `http://127.0.0.1:7655`. Plain HTTP comes first. */
  readonly urls: readonly string[];
  /** Stops listening, and resolves once the open requests have finished. */
  close(): Promise<void>;
}
